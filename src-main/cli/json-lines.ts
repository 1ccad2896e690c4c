/** JSON with each entry of a list on its own line, so that a catalogue is never one huge string. */
export function* jsonLines(value: object): Generator<string> {
  if (Array.isArray(value)) {
    yield* listLines('', value, '', '');
    return;
  }
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  yield '{';
  for (const [place, [name, field]] of fields.entries()) {
    const comma = place < fields.length - 1 ? ',' : '';
    if (Array.isArray(field) && field.length > 0)
      yield* listLines(`"${name}": `, field, comma, '  ');
    else yield `  "${name}": ${JSON.stringify(field)}${comma}`;
  }
  yield '}';
}

function* listLines(
  opening: string,
  list: unknown[],
  closing: string,
  indent: string,
): Generator<string> {
  yield `${indent}${opening}[`;
  for (const [place, entry] of list.entries()) {
    yield `${indent}  ${JSON.stringify(entry)}${place < list.length - 1 ? ',' : ''}`;
  }
  yield `${indent}]${closing}`;
}
