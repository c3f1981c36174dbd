export { LyraError, type LyraErrorCode } from '../contract/error.ts';
export type { Plain } from '../contract/plain.ts';
export type { LyraAnswer, LyraRequest } from '../contract/request.ts';
export { createLyraClient } from './create-client.ts';
export type { LyraClientOptions, LyraSource } from './options.ts';
export type { LyraClient, LyraClientStatus } from './types.ts';
