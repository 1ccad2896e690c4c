import { describe, expect, it } from 'vitest';
import { ref } from 'vue';
import { useQuery } from '../../../src-renderer/api/use-query.ts';
import { fakeBridge, settled } from './fake-bridge.ts';

function setUp(options?) {
  const bridge = fakeBridge();
  const item = ref('A');
  const query = bridge.scope.run(() =>
    useQuery(
      'demandReport',
      () => (item.value ? { scenarioId: 1, item: item.value } : null),
      options,
    ),
  );
  return { ...bridge, item, query };
}

describe('useQuery', () => {
  it('keeps the last answer on screen, marked as loading, until the next arrives', async () => {
    const { asked, item, query } = setUp();
    await asked[0].answer('about A');
    item.value = 'B';
    await settled();
    expect(query).toMatchObject({ data: 'about A', loading: true });
    await asked[1].answer('about B');
    expect(query).toMatchObject({ data: 'about B', loading: false });
  });

  it('asks only for the latest of the requests made while it waits', async () => {
    const { asked, item, query } = setUp();
    for (const next of ['B', 'C', 'D']) {
      item.value = next;
      await settled();
    }
    await asked[0].answer('about A');
    expect(query.loading).toBe(true);
    expect(asked.map(({ request }) => request.item)).toEqual(['A', 'D']);
  });

  it('drops the refusal of a request that has been replaced', async () => {
    const { asked, item, query } = setUp();
    item.value = 'B';
    await settled();
    await asked[0].refuse('A has no history');
    expect(query.error).toBeUndefined();
    await asked[1].refuse('B has no history');
    expect(query.error).toMatchObject({ kind: 'refused', message: 'B has no history' });
  });

  it('never shows a late answer once the request has been withdrawn', async () => {
    const { asked, item, query } = setUp();
    item.value = '';
    await settled();
    item.value = 'B';
    await settled();
    await asked[0].answer('about A');
    expect(query).toMatchObject({ data: undefined, loading: true });
  });

  it('is outdated until it has an answer asked for after the last change of inputs', async () => {
    const { asked, change, query } = setUp();
    change('inputs', 1);
    await asked[0].answer('before the change');
    expect(query).toMatchObject({ loading: false, outdated: true });
    await asked[1].answer('after the change');
    change('results', 1);
    expect(query).toMatchObject({ data: 'after the change', outdated: false });
  });

  it('asks again only for the changes that concern it, and only while it lives', async () => {
    const { asked, change, scope } = setUp({ on: 'inputs' });
    await asked[0].answer('first');
    change('results', 1);
    change('inputs', 2);
    expect(asked).toHaveLength(1);
    change('inputs', 1);
    await asked[1].answer('second');
    scope.stop();
    change('inputs', 1);
    expect(asked).toHaveLength(2);
  });
});
