export function tooDeep(maxDepth: number): RangeError {
  return new RangeError(`it is nested more than ${maxDepth} deep`);
}
