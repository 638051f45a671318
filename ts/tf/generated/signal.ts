// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineFunction } from '../define.js';
import type { ComplexOf, DType, GraphTensor, IntDType, NamedOptions, Operand, RealOf } from '../types.js';
import type { SignalDctOptions, SignalFftndOptions, SignalFftshiftOptions, SignalFrameOptions, SignalHammingWindowOptions, SignalHannWindowOptions, SignalIdctOptions, SignalIfftndOptions, SignalIfftshiftOptions, SignalInverseMdctOptions, SignalInverseStftOptions, SignalIrfft2dOptions, SignalIrfft3dOptions, SignalIrfftOptions, SignalIrfftndOptions, SignalKaiserBesselDerivedWindowOptions, SignalKaiserWindowOptions, SignalLinearToMelWeightMatrixOptions, SignalMdctOptions, SignalRfft2dOptions, SignalRfft3dOptions, SignalRfftOptions, SignalRfftndOptions, SignalStftOptions, SignalVorbisWindowOptions } from './options.js';

/**
 * Expresses each signal along the last axis as a sum of cosines: the discrete cosine transform of a `type` from 1 to 4.
 *
 * Options: `type = 2`, `n`, `axis = -1`, `norm`.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/dct
 */
export const dct: <D extends DType = 'float32'>(input: Operand<D>, options?: SignalDctOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.dct', "input:T type?:int n?:size axis?:int norm?:'backward'|'ortho'|'forward'", 'T');
/**
 * The frequency spectrum of complex signals along the last axis.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/fft
 */
export const fft: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.fft', "input:T", 'T');
/**
 * The frequency spectrum of complex values over the last two axes.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/fft2d
 */
export const fft2d: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.fft2d', "input:T", 'T');
/**
 * The frequency spectrum of complex values over the last three axes.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/fft3d
 */
export const fft3d: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.fft3d', "input:T", 'T');
/**
 * The frequency spectrum of complex values over any `axes`. TensorFlow has no CPU kernel for it.
 *
 * Options: `fftLength`, `axes`, `norm`.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/fftnd
 */
export const fftnd: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: SignalFftndOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.fftnd', "inputTensor:T fftLength?:int* axes?:int|int[] norm?:'backward'|'ortho'|'forward'", 'T');
/**
 * Rolls a spectrum so that frequency 0 is in the middle.
 *
 * Options: `axes`.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/fftshift
 */
export const fftshift: <D extends DType = 'float32'>(x: Operand<D>, options?: SignalFftshiftOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.fftshift', "x:T axes?:int|int[]", 'T');
/**
 * Cuts a signal into windows of `frameLength` samples that start `frameStep` apart, along a new axis.
 *
 * Options: `padEnd = false`, `padValue = 0`, `axis = -1`.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/frame
 */
export const frame: <D extends DType = 'float32'>(signal: Operand<D>, frameLength: Operand<IntDType>, frameStep: Operand<IntDType>, options?: SignalFrameOptions<D>) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.frame', "signal:T frameLength:int* frameStep:int* padEnd?:bool padValue?:T axis?:int", 'T');
/**
 * A raised cosine for tapering a frame, which falls to 0.08 at its ends.
 *
 * Options: `periodic = true`, `dtype = 'float32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/hamming_window
 */
export const hammingWindow: <const DtypeArg extends DType = 'float32'>(windowLength: Operand<IntDType>, options?: SignalHammingWindowOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.signal.hammingWindow', "windowLength:int* periodic?:bool dtype?:dtype", '@dtype');
/**
 * A raised cosine for tapering a frame, which falls to 0 at its ends.
 *
 * Options: `periodic = true`, `dtype = 'float32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/hann_window
 */
export const hannWindow: <const DtypeArg extends DType = 'float32'>(windowLength: Operand<IntDType>, options?: SignalHannWindowOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.signal.hannWindow', "windowLength:int* periodic?:bool dtype?:dtype", '@dtype');
/**
 * Rebuilds signals from cosine coefficients. It undoes `tf.signal.dct` exactly when both have `norm: 'ortho'`.
 *
 * Options: `type = 2`, `n`, `axis = -1`, `norm`.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/idct
 */
export const idct: <D extends DType = 'float32'>(input: Operand<D>, options?: SignalIdctOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.idct', "input:T type?:int n?:size axis?:int norm?:'backward'|'ortho'|'forward'", 'T');
/**
 * Rebuilds complex signals from their spectrum along the last axis.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/ifft
 */
export const ifft: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.ifft', "input:T", 'T');
/**
 * Rebuilds complex values from their spectrum over the last two axes.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/ifft2d
 */
export const ifft2d: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.ifft2d', "input:T", 'T');
/**
 * Rebuilds complex values from their spectrum over the last three axes.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/ifft3d
 */
export const ifft3d: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.ifft3d', "input:T", 'T');
/**
 * Rebuilds complex values from their spectrum over any `axes`. TensorFlow has no CPU kernel for it.
 *
 * Options: `fftLength`, `axes`, `norm`.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/ifftnd
 */
export const ifftnd: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: SignalIfftndOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.ifftnd', "inputTensor:T fftLength?:int* axes?:int|int[] norm?:'backward'|'ortho'|'forward'", 'T');
/**
 * Rolls a centred spectrum back so that frequency 0 comes first, undoing `tf.signal.fftshift`.
 *
 * Options: `axes`.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/ifftshift
 */
export const ifftshift: <D extends DType = 'float32'>(x: Operand<D>, options?: SignalIfftshiftOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.ifftshift', "x:T axes?:int|int[]", 'T');
/**
 * Rebuilds a signal from the frames of `tf.signal.mdct`, by overlapping and adding them.
 *
 * Options: `windowFn = 'vorbis'`, `norm`.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/inverse_mdct
 */
export const inverseMdct: <D extends DType = 'float32'>(mdcts: Operand<D>, options?: SignalInverseMdctOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.inverseMdct', "mdcts:T windowFn?:window|null norm?:'backward'|'ortho'|'forward'", 'T');
/**
 * Rebuilds a signal from the frames of `tf.signal.stft`, by overlapping and adding them. The windows' gain is not corrected.
 *
 * Options: `fftLength`, `windowFn = 'hann'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/inverse_stft
 */
export const inverseStft: <D extends DType = 'float32'>(stfts: Operand<D>, frameLength: Operand<IntDType>, frameStep: Operand<IntDType>, options?: SignalInverseStftOptions) => GraphTensor<RealOf<NoInfer<D>>> = defineFunction('tf.signal.inverseStft', "stfts:T frameLength:int* frameStep:int* fftLength?:int* windowFn?:window|null", 'real');
/**
 * Rebuilds real signals from the half spectrum that `tf.signal.rfft` gives.
 *
 * Options: `fftLength`.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/irfft
 */
export const irfft: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: SignalIrfftOptions) => GraphTensor<RealOf<NoInfer<D>>> = defineFunction('tf.signal.irfft', "inputTensor:T fftLength?:int*", 'real');
/**
 * Rebuilds real values over the last two axes from the half spectrum that `tf.signal.rfft2d` gives.
 *
 * Options: `fftLength`.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/irfft2d
 */
export const irfft2d: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: SignalIrfft2dOptions) => GraphTensor<RealOf<NoInfer<D>>> = defineFunction('tf.signal.irfft2d', "inputTensor:T fftLength?:int*", 'real');
/**
 * Rebuilds real values over the last three axes from the half spectrum that `tf.signal.rfft3d` gives.
 *
 * Options: `fftLength`.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/irfft3d
 */
export const irfft3d: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: SignalIrfft3dOptions) => GraphTensor<RealOf<NoInfer<D>>> = defineFunction('tf.signal.irfft3d', "inputTensor:T fftLength?:int*", 'real');
/**
 * Rebuilds real values over any `axes` from their half spectrum. TensorFlow has no CPU kernel for it.
 *
 * Options: `fftLength`, `axes`, `norm`.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/irfftnd
 */
export const irfftnd: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: SignalIrfftndOptions) => GraphTensor<RealOf<NoInfer<D>>> = defineFunction('tf.signal.irfftnd', "inputTensor:T fftLength?:int* axes?:int|int[] norm?:'backward'|'ortho'|'forward'", 'real');
/**
 * A taper made from running sums of a Kaiser window, with which `tf.signal.mdct` can be undone exactly.
 *
 * Options: `beta = 12`, `dtype = 'float32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/kaiser_bessel_derived_window
 */
export const kaiserBesselDerivedWindow: <const DtypeArg extends DType = 'float32'>(windowLength: Operand<IntDType>, options?: SignalKaiserBesselDerivedWindowOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.signal.kaiserBesselDerivedWindow', "windowLength:int* beta?:float dtype?:dtype", '@dtype');
/**
 * A taper for a frame, which a larger `beta` makes narrower.
 *
 * Options: `beta = 12`, `dtype = 'float32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/kaiser_window
 */
export const kaiserWindow: <const DtypeArg extends DType = 'float32'>(windowLength: Operand<IntDType>, options?: SignalKaiserWindowOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.signal.kaiserWindow', "windowLength:int* beta?:float dtype?:dtype", '@dtype');
/**
 * The matrix by which to multiply a spectrogram to pool its frequencies into mel bands, which follow human hearing.
 *
 * Options: `numMelBins = 20`, `numSpectrogramBins = 129`, `sampleRate = 8000`, `lowerEdgeHertz = 125`, `upperEdgeHertz = 3800`, `dtype = 'float32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/linear_to_mel_weight_matrix
 */
export const linearToMelWeightMatrix: <const DtypeArg extends DType = 'float32'>(options?: SignalLinearToMelWeightMatrixOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.signal.linearToMelWeightMatrix', "numMelBins?:size numSpectrogramBins?:size sampleRate?:size lowerEdgeHertz?:float upperEdgeHertz?:float dtype?:dtype", '@dtype');
/**
 * Cosine coefficients of half-overlapping frames of a signal, as audio codecs use them.
 *
 * Options: `windowFn = 'vorbis'`, `padEnd = false`, `norm`.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/mdct
 */
export const mdct: <D extends DType = 'float32'>(signals: Operand<D>, frameLength: Operand<IntDType>, options?: SignalMdctOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.mdct', "signals:T frameLength:int* windowFn?:window|null padEnd?:bool norm?:'backward'|'ortho'|'forward'", 'T');
/**
 * Turns a log-mel spectrogram into cepstral coefficients, the classic features of speech. Usually the first dozen or so are kept.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/mfccs_from_log_mel_spectrograms
 */
export const mfccsFromLogMelSpectrograms: <D extends DType = 'float32'>(logMelSpectrograms: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.mfccsFromLogMelSpectrograms', "logMelSpectrograms:T", 'T');
/**
 * Lays frames `frameStep` samples apart and sums where they overlap, giving one signal.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/overlap_and_add
 */
export const overlapAndAdd: <D extends DType = 'float32'>(signal: Operand<D>, frameStep: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.overlapAndAdd', "signal:T frameStep:int*", 'T');
/**
 * The spectrum of real signals along the last axis, without the negative frequencies that only mirror it.
 *
 * Options: `fftLength`.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/rfft
 */
export const rfft: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: SignalRfftOptions) => GraphTensor<ComplexOf<NoInfer<D>>> = defineFunction('tf.signal.rfft', "inputTensor:T fftLength?:int*", 'complex');
/**
 * The spectrum of real values over the last two axes, without the last one's negative frequencies.
 *
 * Options: `fftLength`.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/rfft2d
 */
export const rfft2d: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: SignalRfft2dOptions) => GraphTensor<ComplexOf<NoInfer<D>>> = defineFunction('tf.signal.rfft2d', "inputTensor:T fftLength?:int*", 'complex');
/**
 * The spectrum of real values over the last three axes, without the last one's negative frequencies.
 *
 * Options: `fftLength`.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/rfft3d
 */
export const rfft3d: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: SignalRfft3dOptions) => GraphTensor<ComplexOf<NoInfer<D>>> = defineFunction('tf.signal.rfft3d', "inputTensor:T fftLength?:int*", 'complex');
/**
 * The spectrum of real values over any `axes`, without the last one's negative frequencies. TensorFlow has no CPU kernel for it.
 *
 * Options: `fftLength`, `axes`, `norm`.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/rfftnd
 */
export const rfftnd: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: SignalRfftndOptions) => GraphTensor<ComplexOf<NoInfer<D>>> = defineFunction('tf.signal.rfftnd', "inputTensor:T fftLength?:int* axes?:int|int[] norm?:'backward'|'ortho'|'forward'", 'complex');
/**
 * The complex spectrum of each tapered frame of a signal. Its `tf.abs` is a spectrogram.
 *
 * Options: `fftLength`, `windowFn = 'hann'`, `padEnd = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/stft
 */
export const stft: <D extends DType = 'float32'>(signals: Operand<D>, frameLength: Operand<IntDType>, frameStep: Operand<IntDType>, options?: SignalStftOptions) => GraphTensor<ComplexOf<NoInfer<D>>> = defineFunction('tf.signal.stft', "signals:T frameLength:int* frameStep:int* fftLength?:int* windowFn?:window|null padEnd?:bool", 'complex');
/**
 * The taper of the Vorbis codec, with which `tf.signal.mdct` can be undone exactly.
 *
 * Options: `dtype = 'float32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal/vorbis_window
 */
export const vorbisWindow: <const DtypeArg extends DType = 'float32'>(windowLength: Operand<IntDType>, options?: SignalVorbisWindowOptions<DtypeArg>) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.signal.vorbisWindow', "windowLength:int* dtype?:dtype", '@dtype');
