import * as v from 'valibot';

const textMap = v.record(v.string(), v.nullable(v.string()));

const fileAction = v.looseObject({
  path: v.string(),
  partitionValues: v.nullish(textMap),
  size: v.nullish(v.number()),
  deletionTimestamp: v.nullish(v.number()),
  deletionVector: v.nullish(v.unknown()),
});

const metadata = v.looseObject({
  id: v.string(),
  description: v.nullish(v.string()),
  schemaString: v.string(),
  partitionColumns: v.array(v.string()),
  configuration: v.nullish(textMap),
  createdTime: v.nullish(v.number()),
});

const protocol = v.object({
  minReaderVersion: v.number(),
  minWriterVersion: v.number(),
  readerFeatures: v.nullish(v.array(v.string())),
  writerFeatures: v.nullish(v.array(v.string())),
});

const commitInfo = v.looseObject({
  timestamp: v.nullish(v.number()),
  operation: v.nullish(v.string()),
  operationParameters: v.nullish(v.record(v.string(), v.unknown())),
  operationMetrics: v.nullish(v.record(v.string(), v.unknown())),
  readVersion: v.nullish(v.number()),
  isolationLevel: v.nullish(v.string()),
  isBlindAppend: v.nullish(v.boolean()),
  userMetadata: v.nullish(v.string()),
  engineInfo: v.nullish(v.string()),
});

/** One line of a Delta log. Actions of other kinds change nothing that a reader sees. */
export const actionSchema = v.object({
  add: v.nullish(fileAction),
  remove: v.nullish(fileAction),
  metaData: v.nullish(metadata),
  protocol: v.nullish(protocol),
  commitInfo: v.nullish(commitInfo),
});

export type Action = v.InferOutput<typeof actionSchema>;
export type FileAction = v.InferOutput<typeof fileAction>;
export type Metadata = v.InferOutput<typeof metadata>;
export type Protocol = v.InferOutput<typeof protocol>;
export type CommitInfo = v.InferOutput<typeof commitInfo>;

/** The log holds paths as relative URIs. */
export const encodeFilePath = (path: string): string =>
  path.split('/').map(encodeURIComponent).join('/').replaceAll('%3D', '=');
