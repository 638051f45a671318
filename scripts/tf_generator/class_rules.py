"""What Keras's signatures don't say: the kinds of options and results, and what is left out."""

from tf_generator.model import by_name, choices

# Keras's module for each of ours.
MODULES = {
    "layers": "layers",
    "losses": "losses",
    "metrics": "metrics",
    "optimizers": "optimizers",
    "schedules": "optimizers.schedules",
    "initializers": "initializers",
    "regularizers": "regularizers",
    "constraints": "constraints",
}

LEFT_OUT = {
    "a base class": """*.Layer *.Wrapper *.Loss *.Metric *.MeanMetricWrapper *.Optimizer *.LearningRateSchedule
        *.Initializer *.Regularizer *.Constraint *.InputLayer *.InputSpec""",
    "runs Python": "*.Lambda *.FlaxLayer *.JaxLayer *.TorchModuleWrapper",
    "takes a path": "*.TFSMLayer",
    "done another way": "*.LossScaleOptimizer *.MultiOptimizer *.OptimizerMap *.Pipeline",
    "takes records of boxes": "*.MaxNumBoundingBoxes",
}

# Classes that are newer than the pages on tensorflow.org. They link to their source.
UNPUBLISHED = """*.Adaptive* *.AugMix *.AutoContrast *.ContrastLimited* *.CutMix *.Equalization *.MixUp *.Mosaic
    *.RandAugment *.RandomColor* *.RandomE* *.RandomG* *.RandomHue *.RandomInvert *.RandomP* *.RandomS* *.Solarization
    *.RMSNormalization *.ReversibleEmbedding *.STFT* *.TernaryDense *.Circle *.*Generalized* *.SparseCategoricalFocal*
    *.*Correlation *.Lamb *.Muon *.ScheduleFree*"""

_WINDOWS = choices("hann hamming")

# By the option's name. Otherwise an optional one has the type of its default.
KINDS = by_name(
    {
        "-": """args dtype quantization_config lora_rank lora_alpha weights encoding ragged renorm_clipping
            bounding_box_format vocabulary_dtype exclude_layers""",
        "size": """units filters input_dim output_dim height width num_heads key_dim value_dim head_dim num_query_heads
            num_key_value_heads n num_bins num_tokens max_tokens output_sequence_length num_classes num_labels
            sliding_window sequence_length frame_step fft_length""",
        "int": """seed axis ignore_class top_k class_id decay_steps first_decay_steps ema_overwrite_frequency
            gradient_accumulation_steps""",
        "size|size[]": """kernel_size strides dilation_rate pool_size output_padding output_size output_shape size
            tile_grid_size""",
        "int|int[]": "attention_axes axes salt shared_axes ngrams",
        "int[]": "dims target_class_ids input_axes output_axes",
        "size[]": "target_shape",
        "sizes": "noise_shape",
        "size|size[]|size[][]": "cropping",
        "float": """rate stddev threshold max_value max_freq logit_soft_cap initial_learning_rate decay_rate
            warmup_target weight_decay clipnorm clipvalue global_clipnorm loss_scale_factor recall precision
            sensitivity specificity label_smoothing adam_lr_ratio mask_value""",
        "float|float[]": """factor scale offset sigma fill_value brightness_factor contrast_factor saturation_factor
            hue_factor x_factor y_factor height_factor width_factor addition_factor threshold_factor thresholds""",
        "float[]": "value_range label_weights boundaries values bin_boundaries idf_weights",
        "float|schedule|float*": "learning_rate",
        "values": "value",
        "bool": "flash_attention training",
        "string": "equation bias_axes",
        "activation|null": "activation recurrent_activation",
        "layer": "layer backward_layer cell",
        "layer[]": "cells",
        "dtype": "reverse_dtype",
        "'auto'|bool": "use_cudnn",
        choices("valid same"): "padding",
        choices("channels_last channels_first"): "data_format",
        choices("dot concat"): "score_mode",
        choices("nearest bilinear"): "interpolation",
        choices("constant nearest wrap reflect"): "fill_mode",
        choices("sum mul concat ave") + "|null": "merge_mode",
        choices("int one_hot multi_hot count"): "output_mode",
        choices("floormod farmhash"): "oov_method",
        choices("sum_over_batch_size sum mean mean_with_sample_weight none"): "reduction",
        choices("ROC PR"): "curve",
        choices("interpolation minoring majoring"): "summation_method",
        choices("micro macro weighted") + "|null": "average",
        choices("uniform_average variance_weighted_average") + "|null": "class_aggregation",
        choices("density spectrum") + "|null": "scaling",
        choices("real imag"): "side",
        choices("truncated_normal untruncated_normal uniform"): "distribution",
        _WINDOWS: "window",
    }
)

# The parameters of a layer's call.
CALL_KINDS = by_name(
    {
        "T": "inputs sequences sequence data x query value",
        "any*": "key count_weights",
        "any*[]": "states",
        "any*|any*[]": "initial_state",
        "bool*": "mask query_mask value_mask key_mask attention_mask",
        "-": "training",
    }
)

# By patterns of paths. A layer's result is the name of a type in ts/tf/layer-types.ts, or a dtype.
RULES = {
    "*.Conv1D *.SeparableConv1D": f"padding:{choices('valid same causal')}",
    "*.ZeroPadding*": "padding:size|size[]|size[][]",
    "*.UpSampling2D *.Resizing": f"interpolation:{choices('nearest bilinear bicubic lanczos3 lanczos5')}",
    "*.*Normalization layers.Softmax *.Dice *.Tversky": "axis:int|int[]",
    "*.BatchNormalization": "axis:int",
    "*.BatchNormalization *.LayerNormalization *.GroupNormalization": "scale:bool",
    "layers.Normalization": "axis:int|int[]|null mean:values! variance:values!",
    "*.Discretization": "bin_boundaries:float[]! num_bins:- epsilon:-",
    "*.CategoryEncoding": f"num_tokens:size! output_mode:{choices('one_hot multi_hot count')}",
    "*.Hashing": "mask_value:string|int",
    "*.*Lookup *.TextVectorization": f"output_mode:{choices('int one_hot multi_hot count tf_idf')}",
    "*.StringLookup *.TextVectorization": "vocabulary:string[]! mask_token:string oov_token:string",
    "*.IntegerLookup": "vocabulary:int[]! mask_token:int oov_token:int",
    "*.TextVectorization": f"""split:{choices("whitespace character")}|null
        standardize:{choices("lower_and_strip_punctuation lower strip_punctuation")}|function|null""",
    "*.EinsumDense": "output_shape:size|sizes",
    "*.RandomPosterization": "factor:int|int[]",
    "*.RandomFlip": f"mode:{choices('horizontal vertical horizontal_and_vertical')}",
    "*.STFTSpectrogram": f"mode:{choices('log magnitude psd real imag angle stft')}",
    "*.VarianceScaling": f"scale:float mode:{choices('fan_in fan_out fan_avg')}",
    "*.OrthogonalRegularizer": f"factor:float mode:{choices('rows columns')}",
    "*.*FocalCrossentropy": "alpha:float|float[]",
    "*.AUC": "thresholds:float[]",
    "constraints.*": "axis:int|int[]",
    """*.Flatten *.Reshape *.Permute *.RepeatVector *.Cropping* *.ZeroPadding* *.UpSampling1D *.UpSampling3D *.Identity
        *.Add *.Subtract *.Multiply *.Maximum *.Minimum *.Concatenate""": "-> Same",
    "*.LSTM *.ConvLSTM?D": "-> Recurrent2",
    "*.GRU *.SimpleRNN": "-> Recurrent1",
    "*.LSTMCell": "-> Cell2",
    "*.GRUCell *.SimpleRNNCell": "-> Cell1",
    "*.StackedRNNCells": "-> StackedCells",
    "*.RNN": "-> Rnn",
    "*.Bidirectional": "-> Bidirectional",
    "*.*Attention": "-> Attention",
    "*.*Lookup *.TextVectorization *.Hashing *.HashedCrossing *.Discretization *.CategoryEncoding": "-> Encoded",
}

CALL_RULES = {
    "*.Add *.Subtract *.Multiply *.Average *.Maximum *.Minimum *.Concatenate *.Dot": "inputs:T[]",
    "*.Attention *.AdditiveAttention": "inputs:T[] mask:masks",
    "*.HashedCrossing": "inputs:any*[]",
    "*.*Lookup *.Hashing *.CategoryEncoding *.Dense": "inputs:T|S",
    "*.Embedding *.ReversibleEmbedding *.IntegerLookup *.CategoryEncoding": "inputs:bare*|S",
    "*.StackedRNNCells": "states:states",
    "*.RNN *.Bidirectional": "initial_state:any*|states",
}
