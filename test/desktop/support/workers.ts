import type { RunningApp } from '../harness.ts';

export interface Sabotage {
  /** Strikes the worker that is asked to plan this item. */
  item: string;
  by: 'killing' | 'throwing' | 'hanging';
  times: number;
}

/**
 * Listens in on the main process and its real utility processes, from outside the product.
 * Gives the function that lists the jobs sent so far, each with its worker's pid and answer.
 */
export async function watchWorkers(app: RunningApp, sabotages: Sabotage[] = []) {
  const jobs = await app.electron.evaluateHandle(({ utilityProcess }, sabotages) => {
    const jobs = [];
    // The pool sets a job's deadline just before it sends the job.
    let lastDeadline;
    const realSetTimeout = setTimeout;
    globalThis.setTimeout = (callback, ms, ...rest) => {
      if (ms >= 30_000) lastDeadline = callback;
      return realSetTimeout(callback, ms, ...rest);
    };

    const fork = utilityProcess.fork;
    utilityProcess.fork = (...args) => {
      const worker = fork(...args);
      const post = worker.postMessage.bind(worker);
      let job;
      worker.on('message', ({ type, result }) => {
        if (type === 'progress') return;
        Object.assign(job, { pid: worker.pid, outcome: type });
        if (typeof result === 'string') job.text = result;
      });
      worker.postMessage = ({ name, payload }) => {
        const items = name === 'reportItems' ? payload.inputs.map((one) => one.settings.item) : [];
        const sabotage = sabotages.find(({ item, times }) => times > 0 && items.includes(item));
        jobs.push((job = { name, items, sabotage: sabotage?.by }));
        if (!sabotage) return post({ name, payload });
        sabotage.times--;
        const kill = () => process.kill(worker.pid, 'SIGKILL');
        if (sabotage.by === 'throwing') post({ name, payload: { ...payload, inputs: null } });
        // No answer ever comes, and the wait for the deadline is skipped.
        else if (sabotage.by === 'hanging') realSetTimeout(lastDeadline, 200);
        else if (worker.pid) kill();
        else worker.once('spawn', kill);
      };
      return worker;
    };
    return jobs;
  }, sabotages);

  // Any that started before this would go unheard.
  for (const pid of await workerPids(app)) process.kill(pid, 'SIGKILL');
  return () => app.read(jobs);
}

/** The app's workers, as Chromium itself lists its utility processes. */
export async function workerPids({ electron }: RunningApp): Promise<number[]> {
  const processes = await electron.evaluate(({ app }) => app.getAppMetrics());
  return processes
    .filter(({ type, name }) => type === 'Utility' && name === 'Basesurge worker')
    .map(({ pid }) => pid);
}
