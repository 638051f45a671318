"""What TensorFlow's signatures don't say: the kinds of parameters and results, and what is left out."""

from tf_generator.model import by_name, choices

MODULES = ["", "math", "nn", "linalg", "image", "random", "signal", "strings", "sparse", "io", "bitwise"]

LEFT_OUT = {
    "written by hand": """cond while_loop switch_case map_fn scan foldl foldr gradients constant identity group device
        custom_gradient control_dependencies
        io.parse_example io.parse_single_example io.parse_single_sequence_example""",
    "runs Python": "py_function numpy_function print",
    "takes a path": """io.read_file io.write_* io.match* io.*code_proto load_* import_graph_def
        nn.fixed_unigram_candidate_sampler""",
    "stateful": """*_candidate_sampler nn.compute_accidental_hits nn.fractional_* random.*_generator random.set_seed
        random.create_rng_state timestamp""",
    "no tensor function": """as_dtype broadcast_static_shape check_pinned convert_to_tensor executing_eagerly function
        get_* init_scope inside_function is_tensor is_symbolic_tensor make_* no_gradient no_op register_* tuple
        type_spec_from_value variable_creator_scope nondifferentiable_batch_function sparse.mask
        nn.compute_average_loss nn.scale_regularization_loss""",
    "takes or gives a function": """case grad_pass_through recompute_grad vectorized_map hessians
        nn.with_space_to_batch signal.inverse_stft_window_fn sparse.map_values""",
    "another does the same": """io.parse_sequence_example parallel_stack ragged_fill_empty_rows* conv conv2d_backprop_*
        fftnd ifftnd rfftnd irfftnd""",
}

_RESIZING = choices("bilinear nearest bicubic area lanczos3 lanczos5 gaussian mitchellcubic")

# By the parameter's name. Otherwise a required one is `T`, and an optional one has the type of its default.
KINDS = by_name(
    {
        "-": """layout validate_indices bad_indices_policy grad_a grad_b var dim sparse_gradient allow_fast_lookup
            sampled_values a_is_sparse b_is_sparse tensor_dtype compute_uv output_is_sparse eigvals_only
            return_index_map pad_to_max_output_size""",
        "dtype": "dtype out_type output_type output_dtype index_type out_idx output_idx_type type",
        "shape": """shape dims multiples output_shape noise_shape batch_shape perm begin end size block_shape
            input_shape shape_x shape_y filter_sizes input_sizes crop_size crop_window image_size new_shape start
            dense_shape""",
        "int*": """indices segment_ids num_segments paddings crops base_paddings partitions depth num_rows num_columns
            num_cols repeats seq_lengths seq_length sequence_length label_length logit_length lengths maxlen minlength
            maxlength num_classes k ids num_lower num_upper offset_height offset_width target_height target_width
            box_indices max_output_size max_output_size_per_class max_total_size jpeg_quality min_jpeg_quality
            max_jpeg_quality num_samples frame_length frame_step fft_length window_length pos len num_results skip
            nbins vocab_size default_id max_index""",
        "int": """axis seq_axis batch_axis batch_dims reduction_dimension blank_index summarize rank num_partitions
            seed padding_width fixed_length hash_key num_split""",
        "size": "block_size num_buckets num_sampled channels n num",
        "int|int[]": "axes ksize strides stride dilations",
        "int[]": "ksizes sizes rates window_shape select_cols key",
        "float*": """delta contrast_factor saturation_factor gamma gain central_fraction iou_threshold score_threshold
            overlap_threshold max_val rate max_norm variance_epsilon tol rcond use_norm clip_norm""",
        "float": "max_delta lower upper acceptable_fraction",
        "float[]": "power_factors aspect_ratio_range area_range",
        "bool": "keepdims use_image_if_no_bounding_boxes scale_after_normalization",
        "bool*": "condition mask to_retain",
        "string*": "contents serialized serialized_sparse input_bytes bytes records json_examples",
        "string": """message equation fill separator sep pattern rewrite template placeholder field_delim na_value
            xmp_metadata input_encoding""",
        "S": "sp_input sp_a sp_b",
        "sparse": "sp_ids sparse_ids sparse_weights",
        "T[]": "inputs t_list",
        "T": "weights constant_values padding_value pad_value default_value",
        "window|null": "window_fn",
        choices("SAME VALID") + "|int[][]": "padding",
        choices("NWC NCW NHWC NCHW NDHWC NCDHW"): "data_format",
        choices("ASCENDING DESCENDING"): "direction",
        choices("CONSTANT REFLECT SYMMETRIC"): "mode",
        choices("left right"): "side",
        choices("euclidean fro") + "|float": "ord",
        choices("sum mean sqrtn"): "combiner",
        choices("AVG MAX"): "pooling_type",
        choices("RIGHT_LEFT LEFT_RIGHT LEFT_LEFT RIGHT_RIGHT"): "align",
        choices("compact matrix"): "diagonals_format",
        choices("INTEGER_FAST INTEGER_ACCURATE"): "dct_method",
        choices("auto_select philox threefry"): "alg",
        choices("backward ortho forward"): "norm",
        choices("BYTE UTF8_CHAR"): "unit",
        choices("utf-8"): "encoding",
        choices("UTF-8 UTF-16-BE UTF-32-BE"): "output_encoding",
        choices("strict replace ignore"): "errors",
        choices("ZLIB GZIP"): "compression_type",
        _RESIZING: "method",
    }
)

# By patterns of paths. Otherwise the result has the dtype that a parameter asks for, or else that of the operands.
RULES = {
    # The top level and tf.math
    "Assert assert_*": "data:any*[] -> op",
    "equal not_equal greater* less* math.is_*": "-> bool",
    "logical_* math.logical_xor reduce_all reduce_any": "x:bool* y:bool* input_tensor:bool* -> bool",
    "*reduce_* math.count_nonzero norm linalg.normalize *l2_normalize squeeze": "axis:int|int[]",
    "abs math.angle math.real math.imag math.reduce_std math.reduce_variance": "-> real",
    "divide truediv": "-> quotient",
    "complex eigvals signal.rfft* signal.stft": "-> complex",
    "eig": "-> {values:complex,vectors:complex}",
    "cast saturate_cast": "x:bare* value:bare*",
    "argsort rank": "-> int32",
    "shape size shape_n": "input:any*|sparse out_type:dtype=int32",
    "shape_n": "input:any*[] -> @out_type*input",
    "identity_n": "input:T[] -> T*input",
    "as_string": "-> string",
    "fingerprint": f"data:any* method:{choices('farmhash64')} -> uint8",
    "broadcast_dynamic_shape": "-> int32",
    "required_space_to_batch_paddings": "-> {paddings:int32,crops:int32}",
    "clip_by_global_norm": "-> {clipped:T*t_list,globalNorm:T}",
    "concat stack": "values:T[]",
    "dynamic_partition": "-> T*num_partitions",
    "dynamic_stitch": "indices:int*[] data:T[]",
    "edit_distance": "hypothesis:S truth:S -> float32",
    "ensure_shape": "shape:sizes",
    "linspace": "start:T num:int*",
    "meshgrid": f"args:T[] indexing:{choices('xy ij')} -> T*args",
    "one_hot": "on_value:T off_value:T",
    "range": "start:bare* limit:bare* delta:bare* dtype:dtype=int32",
    "reverse": "axis:int[]",
    "roll": "shift:int* axis:int|int[]",
    "split": "num_or_size_splits:size|size[] num:- -> T*num_or_size_splits",
    "unstack": "num:int! -> T*num",
    "strided_slice": "strides:shape",
    "tensordot": "axes:int|int[]|int[][]",
    "unique": "-> {y:T,idx:@out_idx}",
    "unique_with_counts": "-> {y:T,idx:@out_idx,count:@out_idx}",
    "unravel_index": "indices:I dims:I",
    "random_index_shuffle": "index:I seed:int* max_index:I",
    "where": "x:T y:T",
    "matmul": "output_type:dtype=T",
    "math.top_k": "-> {values:T,indices:@index_type}",
    "approx_top_k math.approx_m*": "k:size -> {values:T,indices:int32}",
    "math.accumulate_n": "shape:-",
    "math.bincount": "arr:int* dtype:dtype=int32 -> any",
    "math.confusion_matrix": "labels:int* predictions:int* weights:bare*",
    "math.in_top_k": "targets:int* -> bool",
    "math.invert_permutation bitwise.*": "x:I y:I",
    "math.polyval": "coeffs:T[]",
    "math.sobol_sample": "dim:int*",
    "math.zero_fraction": "-> float32",
    # tf.nn
    "nn.atrous_*": "rate:int",
    "nn.batch_normalization": "offset:T|null scale:T|null",
    "nn.batch_norm_with_global_normalization": "gamma:T",
    "nn.collapse_repeated": "labels:I -> {labels:T,lengths:int32}",
    "nn.ctc_*_decoder": "inputs:T top_paths:int -> {decoded:S<int64>*top_paths,logProbabilities:T}",
    "nn.ctc_loss": "labels:int*|sparse unique:-",
    "nn.ctc_unique_labels": "labels:int* -> {labels:int64,indices:int32}",
    "nn.embedding_lookup_sparse": "sp_weights:sparse|null",
    "nn.isotonic_regression": "inputs:T -> {output:T,segments:int32}",
    "nn.local_response_normalization": "bias:float alpha:float",
    "nn.max_pool_with_argmax": "-> {output:T,argmax:@output_dtype}",
    "nn.*moments": "shift:- -> {mean:T,variance:T}",
    "nn.normalize_moments": "shift:T|null",
    "nn.sufficient_statistics": "shift:- -> {count:T,sum:T,squares:T}",
    "nn.nce_loss nn.sampled_softmax_loss": "labels:int* inputs:T num_classes:size",
    "nn.sigmoid_cross_entropy_with_logits": "labels:T! logits:T!",
    "nn.sparse_softmax_cross_entropy_with_logits": "labels:int*",
    # tf.linalg
    "linalg.*triangular_solve": "lower:bool",
    "linalg.eigh": "-> {values:T,vectors:T}",
    "linalg.eigh_tridiagonal": f"select:{choices('a v i')} select_range:float[]",
    "linalg.lu": "-> {lu:T,p:@output_idx_type}",
    "linalg.lu_*": "perm:int*",
    "linalg.matrix_rank": "-> int32",
    "linalg.normalize": "-> {normalized:T,norm:T}",
    "linalg.qr": "-> {q:T,r:T}",
    "linalg.slogdet": "-> {sign:T,logAbsDeterminant:T}",
    "linalg.svd": "-> {s:real,u:T,v:T}",
    # tf.image
    "image.decode_*": "-> uint8",
    "image.decode_image image.decode_png image.decode_jxl image.decode_webp": "-> @dtype",
    "image.encode_*": f"format:{choices('grayscale rgb')} density_unit:{choices('in cm')} -> string",
    "image.is_jpeg": "-> bool",
    "image.crop_and_resize": f"boxes:float* method:{choices('bilinear nearest')} -> float32",
    "image.draw_bounding_boxes": "boxes:float* colors:float*",
    "image.extract_glimpse": "noise:- offsets:float*",
    "image.generate_bounding_box_proposals": "-> {rois:float32,roiProbabilities:float32}",
    "image.image_gradients": "-> {dy:T,dx:T}",
    "image.non_max_suppression*": "-> int32",
    "image.non_max_suppression_padded": "-> {selectedIndices:int32,numValid:int32}",
    "image.non_max_suppression_with_scores": "-> {selectedIndices:int32,selectedScores:T}",
    "image.combined_non_max_suppression": "-> {boxes:float32,scores:float32,classes:float32,validDetections:int32}",
    "image.per_image_standardization image.psnr image.ssim* image.resize image.resize_with_pad": "-> float32",
    "image.*sample_distorted_bounding_box": """bounding_boxes:float* max_attempts:int
        -> {begin:int32,size:int32,boxes:float32}""",
    # tf.random
    "random.*": """mean:bare* stddev:bare* minval:bare* maxval:bare* alpha:bare* beta:bare* lam:float* counts:float*
        probs:float* data:int*""",
    "random.stateless_parameterized_truncated_normal": "means:T stddevs:T minvals:T maxvals:T",
    "*.stateless_*": "seed:int*!",
    "random.categorical": "dtype:dtype=int64",
    "random.fold_in random.split": "seed:I",
    # tf.signal
    "signal.*dct": "type:int",
    "signal.irfft* signal.inverse_stft": "-> real",
    # tf.strings
    "strings.*": "-> string",
    "strings.[b-z]*": "input:string* inputs:string* data:string* pad_values:string|string[] ngram_width:int|int[]",
    "strings.format": "inputs:any*[]",
    "strings.join": "inputs:string*[]",
    "strings.length strings.unicode_decode strings.unicode_script": "-> int32",
    "strings.regex_full_match": "-> bool",
    "strings.to_hash_bucket*": "-> int64",
    "strings.to_number": "-> @out_type",
    "strings.unicode_encode strings.unicode_script": "input:int*",
    "strings.unicode_decode_with_offsets": "-> {codepoints:int32,offsets:int64}",
    "strings.unicode_split_with_offsets": "-> {characters:string,offsets:int64}",
    # tf.sparse
    "sparse.*": "-> S",
    "sparse.reduce_* sparse.segment_* sparse.to_dense sparse.sparse_dense_matmul": "-> T",
    "sparse.add": "a:S b:S threshold:float",
    "sparse.bincount": "values:int*|sparse weights:T|S -> S<any>",
    "sparse.concat": "sp_inputs:S[]",
    "sparse.cross": "inputs:features -> S<string>",
    "sparse.cross_hashed": "inputs:features -> S<int64>",
    "sparse.eye": "-> S<@dtype>",
    "sparse.fill_empty_rows": "-> {filled:S,wasEmpty:bool}",
    "sparse.sampled_addmm": "-> {indices:int32,values:@output_type,denseShape:int32}",
    "sparse.split": "sp_input:S! num_split:int! axis:int! -> S*num_split",
    "sparse.to_dense": "validate_indices:bool",
    "sparse.to_indicator": "-> bool",
    # tf.io
    "io.*code_base64": "input:string* -> string",
    "io.decode_compressed io.decode_json_example io.serialize_*": "out_type:- -> string",
    "io.decode_csv": "record_defaults:any*[] -> any*record_defaults",
    "io.deserialize_many_sparse": "-> S<@dtype>",
}

# Options that a function takes through **kwargs.
EXTRA_OPTIONS = {"meshgrid": ["indexing"]}
