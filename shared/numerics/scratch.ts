/**
 * Gives a work array of any length, which holds leftovers and is good until the next is asked for.
 * Electron hands freed arrays back to the system, so a new one for each use costs page faults.
 */
export function scratch<
  Values extends { length: number; subarray(from: number, to: number): Values },
>(create: (length: number) => Values): (length: number) => Values {
  let values = create(0);
  return (length) => {
    if (values.length < length) values = create(length);
    return values.subarray(0, length);
  };
}
