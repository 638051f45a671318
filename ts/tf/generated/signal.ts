// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineFunction } from '../define.js';
import type { ComplexOf, DType, GraphTensor, IntDType, Operand, RealOf, Size, WindowName } from '../types.js';

/** @see https://www.tensorflow.org/api_docs/python/tf/signal/dct */
export const dct: <D extends DType = 'float32'>(input: Operand<D>, options?: { type?: number | undefined; n?: Size | undefined; axis?: number | undefined; norm?: 'backward' | 'ortho' | 'forward' | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.dct', "input:T type?:int n?:size axis?:int norm?:'backward'|'ortho'|'forward'", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/fft */
export const fft: <D extends DType = 'float32'>(input: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.fft', "input:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/fft2d */
export const fft2d: <D extends DType = 'float32'>(input: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.fft2d', "input:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/fft3d */
export const fft3d: <D extends DType = 'float32'>(input: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.fft3d', "input:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/fftnd */
export const fftnd: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: { fftLength?: Operand<IntDType> | undefined; axes?: number | readonly number[] | undefined; norm?: 'backward' | 'ortho' | 'forward' | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.fftnd', "inputTensor:T fftLength?:int* axes?:int|int[] norm?:'backward'|'ortho'|'forward'", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/fftshift */
export const fftshift: <D extends DType = 'float32'>(x: Operand<D>, options?: { axes?: number | readonly number[] | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.fftshift', "x:T axes?:int|int[]", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/frame */
export const frame: <D extends DType = 'float32'>(signal: Operand<D>, frameLength: Operand<IntDType>, frameStep: Operand<IntDType>, options?: { padEnd?: boolean | undefined; padValue?: Operand<D> | undefined; axis?: number | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.frame', "signal:T frameLength:int* frameStep:int* padEnd?:bool padValue?:T axis?:int", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/hamming_window */
export const hammingWindow: <const DtypeArg extends DType = 'float32'>(windowLength: Operand<IntDType>, options?: { periodic?: boolean | undefined; dtype?: DtypeArg | undefined; name?: string | undefined }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.signal.hammingWindow', "windowLength:int* periodic?:bool dtype?:dtype", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/hann_window */
export const hannWindow: <const DtypeArg extends DType = 'float32'>(windowLength: Operand<IntDType>, options?: { periodic?: boolean | undefined; dtype?: DtypeArg | undefined; name?: string | undefined }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.signal.hannWindow', "windowLength:int* periodic?:bool dtype?:dtype", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/idct */
export const idct: <D extends DType = 'float32'>(input: Operand<D>, options?: { type?: number | undefined; n?: Size | undefined; axis?: number | undefined; norm?: 'backward' | 'ortho' | 'forward' | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.idct', "input:T type?:int n?:size axis?:int norm?:'backward'|'ortho'|'forward'", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/ifft */
export const ifft: <D extends DType = 'float32'>(input: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.ifft', "input:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/ifft2d */
export const ifft2d: <D extends DType = 'float32'>(input: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.ifft2d', "input:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/ifft3d */
export const ifft3d: <D extends DType = 'float32'>(input: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.ifft3d', "input:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/ifftnd */
export const ifftnd: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: { fftLength?: Operand<IntDType> | undefined; axes?: number | readonly number[] | undefined; norm?: 'backward' | 'ortho' | 'forward' | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.ifftnd', "inputTensor:T fftLength?:int* axes?:int|int[] norm?:'backward'|'ortho'|'forward'", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/ifftshift */
export const ifftshift: <D extends DType = 'float32'>(x: Operand<D>, options?: { axes?: number | readonly number[] | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.ifftshift', "x:T axes?:int|int[]", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/inverse_mdct */
export const inverseMdct: <D extends DType = 'float32'>(mdcts: Operand<D>, options?: { windowFn?: WindowName | null | undefined; norm?: 'backward' | 'ortho' | 'forward' | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.inverseMdct', "mdcts:T windowFn?:window|null norm?:'backward'|'ortho'|'forward'", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/inverse_stft */
export const inverseStft: <D extends DType = 'float32'>(stfts: Operand<D>, frameLength: Operand<IntDType>, frameStep: Operand<IntDType>, options?: { fftLength?: Operand<IntDType> | undefined; windowFn?: WindowName | null | undefined; name?: string | undefined }) => GraphTensor<RealOf<NoInfer<D>>> = defineFunction('tf.signal.inverseStft', "stfts:T frameLength:int* frameStep:int* fftLength?:int* windowFn?:window|null", 'real');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/irfft */
export const irfft: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: { fftLength?: Operand<IntDType> | undefined; name?: string | undefined }) => GraphTensor<RealOf<NoInfer<D>>> = defineFunction('tf.signal.irfft', "inputTensor:T fftLength?:int*", 'real');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/irfft2d */
export const irfft2d: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: { fftLength?: Operand<IntDType> | undefined; name?: string | undefined }) => GraphTensor<RealOf<NoInfer<D>>> = defineFunction('tf.signal.irfft2d', "inputTensor:T fftLength?:int*", 'real');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/irfft3d */
export const irfft3d: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: { fftLength?: Operand<IntDType> | undefined; name?: string | undefined }) => GraphTensor<RealOf<NoInfer<D>>> = defineFunction('tf.signal.irfft3d', "inputTensor:T fftLength?:int*", 'real');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/irfftnd */
export const irfftnd: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: { fftLength?: Operand<IntDType> | undefined; axes?: number | readonly number[] | undefined; norm?: 'backward' | 'ortho' | 'forward' | undefined; name?: string | undefined }) => GraphTensor<RealOf<NoInfer<D>>> = defineFunction('tf.signal.irfftnd', "inputTensor:T fftLength?:int* axes?:int|int[] norm?:'backward'|'ortho'|'forward'", 'real');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/kaiser_bessel_derived_window */
export const kaiserBesselDerivedWindow: <const DtypeArg extends DType = 'float32'>(windowLength: Operand<IntDType>, options?: { beta?: number | undefined; dtype?: DtypeArg | undefined; name?: string | undefined }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.signal.kaiserBesselDerivedWindow', "windowLength:int* beta?:float dtype?:dtype", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/kaiser_window */
export const kaiserWindow: <const DtypeArg extends DType = 'float32'>(windowLength: Operand<IntDType>, options?: { beta?: number | undefined; dtype?: DtypeArg | undefined; name?: string | undefined }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.signal.kaiserWindow', "windowLength:int* beta?:float dtype?:dtype", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/linear_to_mel_weight_matrix */
export const linearToMelWeightMatrix: <const DtypeArg extends DType = 'float32'>(options?: { numMelBins?: Size | undefined; numSpectrogramBins?: Size | undefined; sampleRate?: Size | undefined; lowerEdgeHertz?: number | undefined; upperEdgeHertz?: number | undefined; dtype?: DtypeArg | undefined; name?: string | undefined }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.signal.linearToMelWeightMatrix', "numMelBins?:size numSpectrogramBins?:size sampleRate?:size lowerEdgeHertz?:float upperEdgeHertz?:float dtype?:dtype", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/mdct */
export const mdct: <D extends DType = 'float32'>(signals: Operand<D>, frameLength: Operand<IntDType>, options?: { windowFn?: WindowName | null | undefined; padEnd?: boolean | undefined; norm?: 'backward' | 'ortho' | 'forward' | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.mdct', "signals:T frameLength:int* windowFn?:window|null padEnd?:bool norm?:'backward'|'ortho'|'forward'", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/mfccs_from_log_mel_spectrograms */
export const mfccsFromLogMelSpectrograms: <D extends DType = 'float32'>(logMelSpectrograms: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.mfccsFromLogMelSpectrograms', "logMelSpectrograms:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/overlap_and_add */
export const overlapAndAdd: <D extends DType = 'float32'>(signal: Operand<D>, frameStep: Operand<IntDType>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.signal.overlapAndAdd', "signal:T frameStep:int*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/rfft */
export const rfft: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: { fftLength?: Operand<IntDType> | undefined; name?: string | undefined }) => GraphTensor<ComplexOf<NoInfer<D>>> = defineFunction('tf.signal.rfft', "inputTensor:T fftLength?:int*", 'complex');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/rfft2d */
export const rfft2d: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: { fftLength?: Operand<IntDType> | undefined; name?: string | undefined }) => GraphTensor<ComplexOf<NoInfer<D>>> = defineFunction('tf.signal.rfft2d', "inputTensor:T fftLength?:int*", 'complex');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/rfft3d */
export const rfft3d: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: { fftLength?: Operand<IntDType> | undefined; name?: string | undefined }) => GraphTensor<ComplexOf<NoInfer<D>>> = defineFunction('tf.signal.rfft3d', "inputTensor:T fftLength?:int*", 'complex');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/rfftnd */
export const rfftnd: <D extends DType = 'float32'>(inputTensor: Operand<D>, options?: { fftLength?: Operand<IntDType> | undefined; axes?: number | readonly number[] | undefined; norm?: 'backward' | 'ortho' | 'forward' | undefined; name?: string | undefined }) => GraphTensor<ComplexOf<NoInfer<D>>> = defineFunction('tf.signal.rfftnd', "inputTensor:T fftLength?:int* axes?:int|int[] norm?:'backward'|'ortho'|'forward'", 'complex');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/stft */
export const stft: <D extends DType = 'float32'>(signals: Operand<D>, frameLength: Operand<IntDType>, frameStep: Operand<IntDType>, options?: { fftLength?: Operand<IntDType> | undefined; windowFn?: WindowName | null | undefined; padEnd?: boolean | undefined; name?: string | undefined }) => GraphTensor<ComplexOf<NoInfer<D>>> = defineFunction('tf.signal.stft', "signals:T frameLength:int* frameStep:int* fftLength?:int* windowFn?:window|null padEnd?:bool", 'complex');
/** @see https://www.tensorflow.org/api_docs/python/tf/signal/vorbis_window */
export const vorbisWindow: <const DtypeArg extends DType = 'float32'>(windowLength: Operand<IntDType>, options?: { dtype?: DtypeArg | undefined; name?: string | undefined }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.signal.vorbisWindow', "windowLength:int* dtype?:dtype", '@dtype');
