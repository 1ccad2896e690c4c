import { TUNING } from '../../../shared/demand/tuning.ts';

// Loaded before each benchmark. `TUNING=runs.ignored=0.3,stop.weeks=26` changes those constants in its own process.

for (const change of process.env.TUNING?.split(',') ?? []) {
  const [group, name, value] = change.split(/[.=](?=[a-z])|=/);
  if (TUNING[group]?.[name] === undefined || Number.isNaN(Number(value))) {
    console.error(
      `TUNING: “${change}” does not set a constant of shared/demand/tuning.ts to a number.`,
    );
    process.exit(2);
  }
  TUNING[group][name] = Number(value);
}
