// Written by scripts/generate_protocol.py from py/tensorhelm/base/protocol. Do not edit.

export const protocolVersion = 1;

export type Header = CallHeader | ResultHeader | ErrorHeader | EventHeader | CancelHeader | WarningHeader | ChunkHeader | ProbeHeader;

export interface SidecarMethods {
  "cluster.devices": { params: ListClusterDevices; result: readonly (string)[]; event: null };
  "cluster.gather": { params: GatherNumbers; result: readonly (readonly (number)[])[]; event: null };
  "cluster.join": { params: JoinCluster; result: null; event: null };
  "cluster.open": { params: OpenClusterModel; result: null; event: null };
  "cluster.read": { params: ReadClusterWeights; result: readonly (string)[]; event: null };
  "cluster.steps": { params: RunSteps; result: readonly (number)[]; event: null };
  "cluster.write": { params: WriteClusterWeights; result: null; event: null };
  "cursor.open": { params: OpenCursor; result: Handle; event: null };
  "cursor.read": { params: ReadCursor; result: Elements; event: null };
  "cursor.share": { params: ReadShares; result: SharedBatches; event: null };
  "dataset.newCache": { params: NewCache; result: Handle; event: null };
  "dataset.open": { params: OpenDataset; result: OpenedDataset; event: null };
  "dataset.openPython": { params: OpenPythonInput; result: PythonInput; event: null };
  "dataset.upload": { params: UploadArrays; result: Upload; event: null };
  "describe": { params: Describe; result: Description; event: null };
  "directory.commit": { params: CommitDirectory; result: null; event: null };
  "directory.keep": { params: KeepDirectory; result: null; event: null };
  "directory.lock": { params: LockDirectory; result: LockedDirectory; event: null };
  "directory.read": { params: ReadDirectory; result: DirectoryContent; event: null };
  "echo": { params: Echo; result: null; event: null };
  "embedded.checkPython": { params: CheckPythonModel; result: null; event: null };
  "embedded.imageEncoder": { params: EmbedImageEncoder; result: ImageEncoder; event: null };
  "embedded.keras": { params: EmbedKerasModel; result: EmbeddedModel; event: null };
  "embedded.layer": { params: EmbedLayer; result: EmbeddedLayer | null; event: null };
  "embedded.openKeras": { params: OpenKerasModel; result: OpenedKerasModel; event: null };
  "embedded.ownModel": { params: EmbedOwnModel; result: EmbeddedLayer; event: null };
  "embedded.python": { params: EmbedPythonModel; result: EmbeddedModel; event: null };
  "evaluation.finish": { params: FinishEvaluation; result: readonly (readonly [string, unknown])[]; event: null };
  "evaluation.open": { params: OpenEvaluation; result: Handle; event: null };
  "evaluation.run": { params: RunEvaluation; result: Progress; event: Progress };
  "files.begin": { params: BeginUpload; result: Handle; event: null };
  "files.commit": { params: CommitUpload; result: string; event: null };
  "files.list": { params: ListFiles; result: readonly (FileEntry)[]; event: null };
  "files.read": { params: ReadFile; result: null; event: null };
  "files.write": { params: WriteFile; result: null; event: null };
  "function.open": { params: OpenFunction; result: Handle; event: null };
  "function.run": { params: RunFunction; result: null; event: null };
  "graph.probe": { params: ProbeGraph; result: readonly (VariableInfo)[]; event: null };
  "graph.specs": { params: ProbeSpecs; result: readonly (readonly (Spec)[])[]; event: null };
  "hello": { params: Hello; result: Greeting; event: null };
  "hub.open": { params: OpenHubModel; result: HubFiles | null; event: Downloaded };
  "image.decode": { params: DecodeImage; result: null; event: null };
  "layer.adapt": { params: AdaptLayer; result: Readonly<Record<string, unknown>>; event: null };
  "loaded.activations": { params: ReadLoadedActivations; result: readonly (string)[]; event: null };
  "loaded.open": { params: LoadModel; result: ModelInfo; event: null };
  "loaded.resetState": { params: ResetModelState; result: null; event: null };
  "loaded.run": { params: RunModel; result: null; event: null };
  "loaded.summary": { params: SummarizeModel; result: readonly (LayerSummary)[]; event: null };
  "loaded.variable": { params: ReadModelVariable; result: null; event: null };
  "loaded.variables": { params: ListModelVariables; result: readonly (ModelPort)[]; event: null };
  "model.activations": { params: ReadActivations; result: readonly (string)[]; event: null };
  "model.digests": { params: ReadDigests; result: Digests; event: null };
  "model.export": { params: Export; result: string; event: null };
  "model.gradients": { params: ReadGradients; result: readonly (string)[]; event: null };
  "model.log": { params: LogLoss; result: null; event: null };
  "model.logScores": { params: LogScores; result: null; event: null };
  "model.metrics": { params: ReadTrainingMetrics; result: readonly (readonly [string, unknown])[]; event: null };
  "model.open": { params: OpenModel; result: OpenedModel; event: null };
  "model.plan": { params: DescribePlan; result: readonly (string)[]; event: null };
  "model.profile": { params: ProfileSteps; result: readonly (TimedLine)[]; event: null };
  "model.resetState": { params: ResetState; result: null; event: null };
  "model.restore": { params: Restore; result: number; event: null };
  "model.specs": { params: ReadSpecs; result: readonly (readonly (Spec)[])[]; event: null };
  "model.step": { params: ReadStep; result: number; event: null };
  "model.summary": { params: Summarize; result: readonly (LayerSummary)[]; event: null };
  "model.train": { params: Train; result: Progress; event: Progress };
  "model.trainOnBatch": { params: TrainOnBatch; result: Progress; event: null };
  "onnx.compare": { params: CompareOnnx; result: null; event: null };
  "onnx.convert": { params: ConvertToOnnx; result: Converted; event: null };
  "onnx.expect": { params: ExpectResults; result: null; event: null };
  "onnx.publish": { params: PublishOnnx; result: null; event: null };
  "onnx.quantize": { params: QuantizeOnnx; result: QuantizedOnnx; event: null };
  "onnx.refuseStep": { params: RefuseStep; result: null; event: null };
  "onnx.run": { params: RunOnnx; result: null; event: null };
  "predictor.open": { params: OpenPredictor; result: Handle; event: null };
  "predictor.read": { params: PredictFrom; result: Elements; event: null };
  "predictor.run": { params: Predict; result: null; event: null };
  "python.request": { params: PythonRequest; result: unknown; event: null };
  "release": { params: Release; result: null; event: null };
  "run": { params: Run; result: readonly (boolean)[]; event: null };
  "run.prepare": { params: PrepareRun; result: RunPlan; event: null };
  "session.initialize": { params: InitializeVariables; result: null; event: null };
  "session.open": { params: OpenSession; result: Handle; event: null };
  "task.call": { params: CallTask; result: unknown; event: null };
  "task.start": { params: StartTask; result: StartedTask; event: null };
  "task.watch": { params: WatchTask; result: null; event: null };
  "variables.list": { params: ListVariables; result: readonly (VariableInfo)[]; event: null };
  "variables.read": { params: ReadVariable; result: null; event: null };
  "variables.write": { params: WriteVariable; result: null; event: null };
  "weights.assets": { params: ReadAssets; result: null; event: null };
  "weights.assign": { params: AssignWeights; result: null; event: null };
  "weights.log": { params: LogStep; result: null; event: null };
  "weights.open": { params: OpenWeights; result: OpenedWeights; event: null };
  "weights.read": { params: ReadWeights; result: readonly (string)[]; event: null };
  "weights.write": { params: WriteWeights; result: null; event: null };
}

export interface NodeMethods {
  "python.callback": { params: PythonCallback; result: unknown; event: null };
  "python.forget": { params: ForgetCallback; result: null; event: null };
  "stream.close": { params: CloseStream; result: null; event: null };
  "stream.pull": { params: PullStream; result: boolean; event: null };
  "stream.read": { params: ReadValues; result: null; event: null };
}

export interface AdaptLayer {
  readonly name: string;
  readonly kind: string;
  readonly source: StoredFunction;
  readonly dataset: number;
  readonly maxExamples?: number;
}

export interface AddedMetrics {
  readonly graph: Graph;
  readonly inputs: readonly (Spec)[];
  readonly outputs: readonly (number)[];
  readonly metrics: readonly (StoredMetric)[];
}

export interface AssignWeights {
  readonly model: number;
  readonly weights: number;
  readonly pairs: readonly (readonly [string, string])[];
}

export interface BeginUpload {
  readonly path: string;
  readonly entries: readonly (FileEntry)[];
  readonly overwrite: boolean;
}

export interface CallHeader {
  readonly type: "call";
  readonly id: number;
  readonly method: string;
  readonly params: unknown;
  readonly tensors?: readonly (TensorHeader)[];
}

export interface CallTask {
  readonly task: number;
  readonly method: string;
  readonly params: unknown;
}

export interface CancelHeader {
  readonly type: "cancel";
  readonly id: number;
}

export interface CheckPythonModel {
  readonly function: PythonFunction;
}

export interface ChunkHeader {
  readonly type: "chunk";
  readonly blob: number;
  readonly offset: number;
  readonly total: number;
}

export interface CloseStream {
  readonly stream: number;
}

export interface CommitDirectory {
  readonly directory: number;
  readonly index: string;
  readonly kept: readonly (string)[];
  readonly checkpoint?: NewCheckpoint;
}

export interface CommitUpload {
  readonly upload: number;
}

export interface CompareOnnx {
  readonly handle: number;
}

export interface ConvertToOnnx {
  readonly path: string;
  readonly kernels: readonly (string)[];
  readonly estimator?: EstimatorSource;
  readonly loaded?: LoadedSource;
}

export interface Converted {
  readonly handle: number;
  readonly program: string;
  readonly defaults: readonly (unknown)[];
  readonly size: number;
  readonly sha256: string;
  readonly batches: number;
  readonly refusal?: string;
}

export interface DecodeImage {
  readonly fit: string;
  readonly channels: number;
  readonly size?: readonly (number)[];
}

export type Describe = Record<string, never>;

export interface DescribePlan {
  readonly model: number;
}

export interface DescribedObject {
  readonly kind: string;
  readonly options: Readonly<Record<string, unknown>>;
  readonly schedule?: DescribedObject;
}

export interface Description {
  readonly python: string;
  readonly tensorflow: string;
  readonly keras: string;
  readonly devices: readonly (Device)[];
  readonly gpuProblems: readonly (string)[];
}

export interface Device {
  readonly name: string;
  readonly type: string;
  readonly model?: string;
  readonly memoryLimit?: number;
}

export interface Digests {
  readonly loss: string;
  readonly step: string;
}

export interface DirectoryContent {
  readonly exists: boolean;
  readonly hasCheckpointFiles: boolean;
  readonly model?: string;
  readonly index?: string;
}

export interface Downloaded {
  readonly bytes: number;
  readonly total: number;
}

export interface Echo {
  readonly throughTensorflow?: boolean;
}

export interface ElementLayout {
  readonly structure: unknown;
  readonly specs: readonly (Spec)[];
}

export interface Elements {
  readonly count: number;
  readonly done: boolean;
  readonly ends?: readonly (readonly (number)[])[];
}

export interface EmbedImageEncoder {
  readonly source: ModelSource;
  readonly trainable: boolean;
  readonly output?: string;
  readonly pixelRange?: readonly (number)[];
}

export interface EmbedKerasModel {
  readonly handle: number;
  readonly element: ElementLayout;
}

export interface EmbedLayer {
  readonly source: ModelSource;
  readonly trainable: boolean;
  readonly inputs?: readonly (string)[];
  readonly outputs?: readonly (string)[];
}

export interface EmbedOwnModel {
  readonly model: number;
  readonly trainable: boolean;
  readonly inputNames: readonly (string)[];
  readonly outputKeys: readonly (string)[];
  readonly outputs?: readonly (string)[];
}

export interface EmbedPythonModel {
  readonly function: PythonFunction;
  readonly element: ElementLayout;
  readonly config: Readonly<Record<string, unknown>>;
  readonly modelDir: string;
  readonly seed: number;
}

export interface EmbeddedLayer {
  readonly handle: number;
  readonly asset: string;
  readonly inputs: readonly (string)[];
  readonly outputs: readonly (string)[];
  readonly penalized: boolean;
}

export interface EmbeddedModel {
  readonly handle: number;
  readonly asset: string;
  readonly traces: Readonly<Record<string, EmbeddedTrace>>;
}

export interface EmbeddedTrace {
  readonly inputs: readonly (number)[];
  readonly summaries?: number;
  readonly structure?: unknown;
  readonly signatures?: Readonly<Record<string, Readonly<Record<string, number>>>>;
  readonly sparse?: readonly (number)[];
  readonly metrics?: readonly (string)[];
  readonly metricKinds?: Readonly<Record<string, string>>;
  readonly state?: readonly (string)[];
  readonly sums?: number;
}

export interface ErrorHeader {
  readonly type: "error";
  readonly id: number;
  readonly failure: Failure;
}

export interface EstimatorSource {
  readonly serving: Serving;
  readonly inputs: readonly (ModelPort)[];
  readonly outputs: readonly (ModelPort)[];
  readonly mayBeMissing: readonly (number)[];
  readonly texts: readonly (readonly (string)[])[];
}

export interface EventHeader {
  readonly type: "event";
  readonly id: number;
  readonly value: unknown;
}

export interface ExampleFeatureInfo {
  readonly key: string;
  readonly dtype: "float32" | "int64" | "string";
  readonly required?: boolean;
  readonly count?: number;
}

export interface ExpectResults {
  readonly handle: number;
}

export interface Export {
  readonly model: number;
  readonly baseDir: string;
  readonly inputNames: readonly (string)[];
  readonly signatures: readonly (ExportedSignature)[];
  readonly parseExamples?: boolean;
  readonly seconds?: readonly (number)[];
  readonly servingInput?: ServingInput;
  readonly assetsExtra?: readonly (readonly [string, string])[];
  readonly asText?: boolean;
}

export interface ExportedSignature {
  readonly name: string;
  readonly signature?: number;
  readonly keys?: readonly (string)[];
  readonly outputs?: readonly (number)[];
}

export interface Failure {
  readonly kind: "checkpoint" | "input" | "model" | "sidecar" | "state";
  readonly code: string;
  readonly message: string;
  readonly detail?: string;
}

export interface Feed {
  readonly input: number;
  readonly leaf: number;
}

export interface FileEntry {
  readonly suffix: string;
  readonly size?: number;
}

export interface FinishEvaluation {
  readonly handle: number;
}

export interface ForgetCallback {
  readonly function: number;
}

export interface GatherNumbers {
  readonly numbers: readonly (number)[];
}

export interface GpuOptions {
  readonly visibleDevices?: readonly (number)[];
  readonly memoryFraction?: number;
  readonly memoryLimit?: number;
  readonly growth?: boolean;
  readonly required?: boolean;
}

export interface Graph {
  readonly nodes: readonly (Node)[];
  readonly sites: readonly (string)[];
}

export interface Greeting {
  readonly protocol: number;
  readonly version: string;
  readonly pid: number;
}

export interface Handle {
  readonly handle: number;
}

export interface Hello {
  readonly protocol: number;
  readonly version: string;
  readonly session?: ProcessOptions;
}

export interface HubFiles {
  readonly handle: number;
  readonly path: string;
  readonly configs: Readonly<Record<string, string>>;
  readonly weights: Readonly<Record<string, HubWeight>>;
  readonly tokenizer?: HubTokenizer;
  readonly promptLengths?: Readonly<Record<string, number>>;
}

export interface HubTokenizer {
  readonly asset: string;
  readonly padId: number;
}

export interface HubWeight {
  readonly shape: readonly (number)[];
  readonly asset: string;
}

export interface ImageEncoder {
  readonly handle: number;
  readonly asset: string;
  readonly name: string;
  readonly size: readonly (number)[];
  readonly width: number;
}

export interface InitializeVariables {
  readonly handle: number;
  readonly names?: readonly (string)[];
}

export interface JoinCluster {
  readonly jobs: Readonly<Record<string, readonly (string)[]>>;
  readonly job: string;
  readonly index: number;
  readonly role: "coordinator" | "server" | "worker";
  readonly timeoutSeconds: number;
  readonly startSeconds: number;
}

export interface KeepDirectory {
  readonly directory: number;
}

export interface KerasApplication {
  readonly weights: string | null;
  readonly includeTop?: boolean;
  readonly inputShape?: readonly (number | null)[];
  readonly pooling?: string;
  readonly classes?: number;
}

export interface LayerSummary {
  readonly name: string;
  readonly kind: string;
  readonly shapes: readonly (readonly (number | null)[] | null)[];
  readonly weights: number;
  readonly trainable: number;
}

export type ListClusterDevices = Record<string, never>;

export interface ListFiles {
  readonly path: string;
}

export interface ListModelVariables {
  readonly handle: number;
}

export interface ListVariables {
  readonly handle: number;
}

export interface LoadModel {
  readonly path: string;
  readonly inputs?: readonly (string)[];
  readonly outputs?: readonly (string)[];
  readonly tags?: readonly (string)[];
  readonly allowCode?: boolean;
  readonly customObjects?: string;
  readonly inspect?: boolean;
}

export interface LoadedSource {
  readonly handle: number;
  readonly signature: string;
}

export interface LockDirectory {
  readonly path: string;
  readonly temporary?: boolean;
}

export interface LockedDirectory {
  readonly handle: number;
  readonly content: DirectoryContent;
}

export interface LogLoss {
  readonly model: number;
  readonly logDir: string;
}

export interface LogScores {
  readonly model: number;
  readonly logDir: string;
  readonly scalars: readonly (readonly [string, number])[];
}

export interface LogStep {
  readonly model: number;
  readonly logDir: string;
  readonly step: number;
  readonly examples: number;
  readonly lossSum: number;
  readonly metricSums: readonly (number)[];
}

export interface ModelInfo {
  readonly format: string;
  readonly path: string;
  readonly stamp: string;
  readonly signatures: readonly (SignatureInfo)[];
  readonly tags: readonly (string)[];
  readonly remark?: string;
  readonly handle?: number;
  readonly labels?: readonly (string)[];
}

export interface ModelPort {
  readonly key: string;
  readonly spec: Spec;
  readonly optional?: boolean;
  readonly quantization?: readonly [number, number];
}

export interface ModelSource {
  readonly name: string;
  readonly path: string;
  readonly application: KerasApplication;
  readonly applicationOptions: readonly (string)[];
  readonly proxy?: number;
  readonly allowCode?: boolean;
  readonly customObjects?: string;
  readonly seed?: number;
}

export type NewCache = Record<string, never>;

export interface NewCheckpoint {
  readonly model: number;
  readonly name: string;
}

export interface Node {
  readonly op: string;
  readonly args: Readonly<Record<string, unknown>>;
  readonly block?: number;
  readonly site?: number;
  readonly after?: readonly (number)[];
  readonly device?: string;
  readonly name?: string;
}

export interface OpenClusterModel {
  readonly model: OpenModel;
}

export interface OpenCursor {
  readonly dataset: number;
  readonly seed: number;
  readonly passNumber: number;
  readonly skip?: number;
  readonly toDevice?: boolean;
}

export interface OpenDataset {
  readonly plan: Plan;
}

export interface OpenEvaluation {
  readonly model: number;
  readonly cursor: number;
  readonly feeds: readonly (Feed)[];
  readonly logDir: string;
  readonly added?: AddedMetrics;
}

export interface OpenFunction {
  readonly function: StoredFunction;
  readonly inputs: readonly (Spec)[];
}

export interface OpenHubModel {
  readonly location: string;
  readonly textTypes: readonly (string)[];
  readonly imageTypes: readonly (string)[];
}

export interface OpenKerasModel {
  readonly source: ModelSource;
  readonly optimizer?: string;
  readonly hasOptimizer?: boolean;
  readonly loss?: unknown;
  readonly metrics?: unknown;
}

export interface OpenModel {
  readonly model: string;
  readonly seed: number;
  readonly xla?: boolean;
  readonly trusted?: boolean;
  readonly directory?: string;
}

export interface OpenPredictor {
  readonly model: number;
  readonly trace: "evaluate" | "predict" | "predictTraining" | "train";
  readonly outputs: readonly (number)[];
}

export interface OpenPythonInput {
  readonly function: PythonFunction;
  readonly mode?: string;
}

export interface OpenSession {
  readonly graph: Graph;
  readonly inputs: readonly (Spec)[];
  readonly seed: number;
}

export interface OpenWeights {
  readonly path: string;
  readonly isOwn?: boolean;
}

export interface OpenedDataset {
  readonly handle: number;
  readonly specs: readonly (Spec)[];
  readonly endless: boolean;
  readonly length?: number;
}

export interface OpenedKerasModel {
  readonly handle: number;
  readonly inputs: readonly (Spec)[];
  readonly inputNames: readonly (string)[];
  readonly outputNames: readonly (string)[];
  readonly optimizer?: DescribedObject;
}

export interface OpenedModel {
  readonly handle: number;
  readonly traces: Readonly<Record<string, TraceInfo>>;
  readonly stateful?: boolean;
}

export interface OpenedWeights {
  readonly handle: number;
  readonly variables: readonly (readonly [string, Spec])[];
}

export interface OutputInfo {
  readonly spec: Spec;
  readonly inputs: readonly (number)[];
}

export interface Plan {
  readonly op: string;
  readonly args?: Readonly<Record<string, unknown>>;
  readonly inputs?: readonly (Plan)[];
  readonly function?: StoredFunction;
}

export interface Predict {
  readonly handle: number;
}

export interface PredictFrom {
  readonly handle: number;
  readonly cursor: number;
  readonly feeds: readonly (Feed)[];
}

export interface PrepareRun {
  readonly handle: number;
  readonly trace: string;
  readonly fetches: readonly (unknown)[];
  readonly fed: readonly (number)[];
}

export interface ProbeGraph {
  readonly graph: Graph;
  readonly inputs: readonly (Spec)[];
}

export interface ProbeHeader {
  readonly type: "probe";
}

export interface ProbeSpecs {
  readonly graph: Graph;
  readonly inputs: readonly (Spec)[];
}

export interface ProcessOptions {
  readonly gpu?: GpuOptions;
  readonly cpuDevices?: number;
  readonly threads?: ThreadOptions;
  readonly softPlacement?: boolean;
  readonly logDevicePlacement?: boolean;
}

export interface ProfileSteps {
  readonly model: number;
  readonly cursor: number;
  readonly feeds: readonly (Feed)[];
  readonly steps: number;
}

export interface Progress {
  readonly steps: number;
  readonly examples: number;
  readonly lossSum: number;
  readonly globalStep: number;
  readonly done?: boolean;
  readonly metricSums?: readonly (number)[];
}

export interface PublishOnnx {
  readonly handle: number;
  readonly path: string;
  readonly manifest: string;
  readonly types: string;
}

export interface PullStream {
  readonly source: number;
  readonly stream: number;
}

export interface PythonCallback {
  readonly function: number;
  readonly args: readonly (unknown)[];
}

export interface PythonFunction {
  readonly file: string;
  readonly name: string;
  readonly params?: unknown;
}

export interface PythonInput {
  readonly handle: number;
  readonly structure: unknown;
  readonly sparse: readonly (boolean)[];
}

export interface PythonRequest {
  readonly action: "call" | "get" | "import" | "iterate" | "length" | "repr" | "set" | "value" | "view";
  readonly handle: number;
  readonly path: readonly (string | number)[];
  readonly args: readonly (unknown)[];
}

export interface QuantizeOnnx {
  readonly handle: number;
  readonly integerProducts: boolean;
}

export interface QuantizedOnnx {
  readonly size: number;
  readonly sha256: string;
  readonly weights: number;
  readonly integerProducts: boolean;
}

export interface ReadActivations {
  readonly model: number;
  readonly inputs: readonly (number)[];
  readonly names?: readonly (string)[];
}

export interface ReadAssets {
  readonly model: number;
}

export type ReadClusterWeights = Record<string, never>;

export interface ReadCursor {
  readonly cursor: number;
}

export interface ReadDigests {
  readonly model: number;
}

export interface ReadDirectory {
  readonly path: string;
}

export interface ReadFile {
  readonly path: string;
  readonly offset: number;
  readonly length: number;
}

export interface ReadGradients {
  readonly model: number;
  readonly trace: "evaluate" | "predict" | "predictTraining" | "train";
  readonly inputs: readonly (number)[];
}

export interface ReadLoadedActivations {
  readonly handle: number;
  readonly names?: readonly (string)[];
}

export interface ReadModelVariable {
  readonly handle: number;
  readonly name: string;
}

export interface ReadShares {
  readonly cursor: number;
  readonly leaves: readonly (number)[];
  readonly limit: number;
  readonly parts: number;
  readonly only?: number;
}

export interface ReadSpecs {
  readonly model: number;
}

export interface ReadStep {
  readonly model: number;
}

export interface ReadTrainingMetrics {
  readonly model: number;
  readonly sums: readonly (number)[];
}

export interface ReadValues {
  readonly reader: number;
}

export interface ReadVariable {
  readonly handle: number;
  readonly name: string;
}

export interface ReadWeights {
  readonly model: number;
}

export interface RefuseStep {
  readonly handle: number;
  readonly step: number;
  readonly reason: string;
}

export interface Release {
  readonly handles: readonly (number)[];
}

export interface ResetModelState {
  readonly handle: number;
}

export interface ResetState {
  readonly model: number;
}

export interface Restore {
  readonly model: number;
  readonly file: string;
}

export interface ResultHeader {
  readonly type: "result";
  readonly id: number;
  readonly value: unknown;
  readonly tensors?: readonly (TensorHeader)[];
}

export interface Run {
  readonly handle: number;
}

export interface RunEvaluation {
  readonly handle: number;
  readonly steps?: number;
}

export interface RunFunction {
  readonly handle: number;
}

export interface RunModel {
  readonly handle: number;
  readonly signature: string;
  readonly omitted?: readonly (number)[];
}

export interface RunOnnx {
  readonly handle: number;
}

export interface RunPlan {
  readonly handle: number;
  readonly feeds: readonly (readonly [number, Spec])[];
  readonly changesState: boolean;
}

export interface RunSteps {
  readonly start: number;
  readonly inputs: readonly (number)[];
  readonly specs: readonly (Spec)[];
  readonly shares: readonly (number)[];
  readonly summaries: boolean;
  readonly classWeight?: readonly (number)[];
}

export interface Serving {
  readonly model: number;
  readonly baseDir: string;
  readonly inputNames: readonly (string)[];
  readonly signatures: readonly (ExportedSignature)[];
  readonly parseExamples?: boolean;
  readonly seconds?: readonly (number)[];
  readonly servingInput?: ServingInput;
}

export interface ServingInput {
  readonly function: StoredFunction;
  readonly placeholders: readonly (readonly [string, Spec])[];
  readonly feeds: readonly (Feed)[];
}

export interface SharedBatch {
  readonly examples: readonly (number)[];
  readonly checksum: number;
}

export interface SharedBatches {
  readonly batches: readonly (SharedBatch)[];
  readonly done: boolean;
}

export interface SignatureInfo {
  readonly name: string;
  readonly inputs: readonly (ModelPort)[];
  readonly outputs: readonly (ModelPort)[];
  readonly stateful?: boolean;
  readonly features?: readonly (ExampleFeatureInfo)[];
}

export interface Spec {
  readonly dtype: "bfloat16" | "bool" | "complex128" | "complex64" | "float16" | "float32" | "float64" | "int16" | "int32" | "int64" | "int8" | "string" | "uint16" | "uint32" | "uint64" | "uint8";
  readonly shape: readonly (number | null)[] | null;
  readonly sparse?: boolean;
}

export interface StartTask {
  readonly index: number;
  readonly count: number;
  readonly timeoutSeconds: number;
}

export interface StartedTask {
  readonly handle: number;
  readonly pid: number;
  readonly port: number;
}

export interface StoredFunction {
  readonly graph: Graph;
  readonly results: readonly (unknown)[];
}

export interface StoredMetric {
  readonly name: string;
  readonly value: unknown;
  readonly update?: unknown;
}

export interface Summarize {
  readonly model: number;
}

export interface SummarizeModel {
  readonly handle: number;
}

export interface TensorHeader {
  readonly dtype: "bfloat16" | "bool" | "complex128" | "complex64" | "float16" | "float32" | "float64" | "int16" | "int32" | "int64" | "int8" | "string" | "uint16" | "uint32" | "uint64" | "uint8";
  readonly shape: readonly (number)[];
  readonly blob?: number;
  readonly denseShape?: readonly (number)[];
}

export interface ThreadOptions {
  readonly intraOp?: number;
  readonly interOp?: number;
}

export interface TimedLine {
  readonly name: string;
  readonly seconds: number;
  readonly site?: string;
}

export interface TraceInfo {
  readonly inputs: readonly (number)[];
  readonly outputs: readonly (OutputInfo)[];
  readonly signatureInputs: readonly (readonly (number)[])[];
}

export interface Train {
  readonly model: number;
  readonly cursor: number;
  readonly feeds: readonly (Feed)[];
  readonly logDir: string;
  readonly summarySteps: number;
  readonly steps?: number;
  readonly mirrored?: boolean;
  readonly classWeight?: readonly (number)[];
}

export interface TrainOnBatch {
  readonly model: number;
  readonly inputs: readonly (number)[];
  readonly logDir: string;
  readonly summarySteps: number;
  readonly mirrored?: boolean;
}

export interface Upload {
  readonly handle: number;
  readonly checksum: number;
}

export type UploadArrays = Record<string, never>;

export interface VariableInfo {
  readonly name: string;
  readonly spec: Spec;
  readonly trainable: boolean;
  readonly saved: boolean;
  readonly initialized: boolean;
  readonly layer?: string;
}

export interface WarningHeader {
  readonly type: "warning";
  readonly code: string;
  readonly message: string;
}

export interface WatchTask {
  readonly task: number;
}

export interface WriteClusterWeights {
  readonly names: readonly (string)[];
  readonly follow: boolean;
}

export interface WriteFile {
  readonly upload: number;
  readonly entry: number;
  readonly offset: number;
}

export interface WriteVariable {
  readonly handle: number;
  readonly name: string;
}

export interface WriteWeights {
  readonly model: number;
  readonly names: readonly (string)[];
}
