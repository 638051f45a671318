// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
export const activationNames = ["celu", "elu", "exponential", "gelu", "glu", "hard_shrink", "hardShrink", "hard_sigmoid", "hardSigmoid", "hard_silu", "hardSilu", "hard_swish", "hardSwish", "hard_tanh", "hardTanh", "leaky_relu", "leakyRelu", "linear", "log_sigmoid", "logSigmoid", "log_softmax", "logSoftmax", "mish", "relu", "relu6", "selu", "sigmoid", "silu", "soft_shrink", "softShrink", "softmax", "softplus", "softsign", "sparse_plus", "sparsePlus", "sparse_sigmoid", "sparseSigmoid", "sparsemax", "squareplus", "swish", "tanh", "tanh_shrink", "tanhShrink"] as const;
/** The strings that may stand for one of Keras's activations, in its spelling or in camelCase. */
export type ActivationName = (typeof activationNames)[number];
export const initializerNames = ["constant", "glorot_normal", "glorotNormal", "glorot_uniform", "glorotUniform", "he_normal", "heNormal", "he_uniform", "heUniform", "identity", "lecun_normal", "lecunNormal", "lecun_uniform", "lecunUniform", "ones", "orthogonal", "random_normal", "randomNormal", "random_uniform", "randomUniform", "stft", "truncated_normal", "truncatedNormal", "variance_scaling", "varianceScaling", "zeros"] as const;
/** The strings that may stand for one of Keras's initializers, in its spelling or in camelCase. */
export type InitializerName = (typeof initializerNames)[number];
export const regularizerNames = ["l1", "l1_l2", "l1L2", "l2", "orthogonal_regularizer", "orthogonalRegularizer"] as const;
/** The strings that may stand for one of Keras's regularizers, in its spelling or in camelCase. */
export type RegularizerName = (typeof regularizerNames)[number];
export const constraintNames = ["max_norm", "maxNorm", "min_max_norm", "minMaxNorm", "non_neg", "nonNeg", "unit_norm", "unitNorm"] as const;
/** The strings that may stand for one of Keras's constraints, in its spelling or in camelCase. */
export type ConstraintName = (typeof constraintNames)[number];
