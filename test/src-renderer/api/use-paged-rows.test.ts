import { describe, expect, it } from 'vitest';
import { ref } from 'vue';
import { usePagedRows } from '../../../src-renderer/api/use-paged-rows.ts';
import { fakeBridge, settled } from './fake-bridge.ts';

function setUp() {
  const { asked, change, scope } = fakeBridge();
  const search = ref('');
  const rows = scope.run(() =>
    usePagedRows('listResults', () => ({ scenarioId: 1, filter: { search: search.value } })),
  );
  /** Answers all that is waiting, and gives the offsets asked for. */
  async function serve(version) {
    const waiting = asked.splice(0);
    for (const { request, answer } of waiting) {
      const page = Array.from(
        { length: request.limit },
        (_, k) => `${version} ${request.offset + k}`,
      );
      await answer({ total: 5000, rows: page });
    }
    return waiting.map(({ request }) => request.offset);
  }
  return { rows, search, change, serve };
}

describe('usePagedRows', () => {
  it('fetches only the pages in view', async () => {
    const { rows, serve } = setUp();
    await serve('old');
    rows.show(2990, 3010);
    expect(await serve('old')).toEqual([2900, 3000]);
    expect([rows.total, rows.at(3005), rows.at(1500)]).toEqual([5000, 'old 3005', undefined]);
  });

  it('swaps the rows in view for fresh ones without a blank, and forgets the rest', async () => {
    const { rows, change, serve } = setUp();
    await serve('old');
    rows.show(310, 330);
    await serve('old');
    change('results', 1);
    expect(rows.at(320)).toBe('old 320');
    await serve('new');
    expect([rows.at(320), rows.at(0)]).toEqual(['new 320', undefined]);
  });

  it('drops the rows of a search that has been replaced', async () => {
    const { rows, search, serve } = setUp();
    await serve('all');
    for (const typed of ['b', 'bo']) {
      search.value = typed;
      await settled();
    }
    await serve('b');
    expect(rows.at(0)).toBe('all 0');
    await serve('bo');
    expect([rows.at(0), rows.loading]).toEqual(['bo 0', false]);
  });
});
