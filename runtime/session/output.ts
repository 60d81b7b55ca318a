// The procedures of DBMS_OUTPUT. Each takes its inputs and returns the list of its outputs.
import { emptyOutput, type SessionState } from './state.js';

export function outputPut({ output }: SessionState, text: string | null): [] {
  if (output.enabled) output.unfinished += text ?? '';
  return [];
}

export function outputNewLine({ output }: SessionState): [] {
  if (output.enabled) output.lines.push(output.unfinished);
  output.unfinished = '';
  return [];
}

export function outputPutLine(state: SessionState, text: string | null): [] {
  outputPut(state, text);
  return outputNewLine(state);
}

export function outputGetLine({ output }: SessionState): [line: string | null, status: number] {
  const line = output.lines.shift();
  return line === undefined ? [null, 1] : [line, 0];
}

export function outputGetLines({ output }: SessionState, wanted: number | null): [lines: string[], count: number] {
  const lines = output.lines.splice(0, wanted ?? 0);
  return [lines, lines.length];
}

export function outputEnable({ output }: SessionState): [] {
  output.enabled = true;
  return [];
}

export function outputDisable(state: SessionState): [] {
  state.output = emptyOutput(false);
  return [];
}
