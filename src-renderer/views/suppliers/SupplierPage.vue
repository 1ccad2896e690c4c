<script setup lang="ts">
import { FileDown, Pencil } from '@lucide/vue';
import { computed } from 'vue';
import { call } from '../../api/client.ts';
import { useQuery } from '../../api/use-query.ts';
import AppButton from '../../components/AppButton.vue';
import AppTabs from '../../components/AppTabs.vue';
import EmptyState from '../../components/EmptyState.vue';
import QueryState from '../../components/QueryState.vue';
import { useDataScreen } from '../../stores/data-screen.ts';
import { useNotices } from '../../stores/notices.ts';
import { useScenarioStore } from '../../stores/scenario.ts';
import RolePage from './RolePage.vue';
import { useSuppliersStore } from './suppliers-store.ts';

const { supplier } = defineProps<{ supplier: string }>();
const scenario = useScenarioStore();
const suppliers = useSuppliersStore();
const dataScreen = useDataScreen();
const notices = useNotices();

const page = useQuery('supplierPage', () => ({ scenarioId: scenario.id, supplier }));
const roles = computed(() => page.data?.roles ?? []);
const tabs = computed(() =>
  roles.value.map(({ source }) => ({ value: source, label: `As the ${source} supplier` })),
);

async function savePdf(): Promise<void> {
  const request = { scenarioId: scenario.id, supplier };
  const file = await notices.attempt(() => call('exportSupplierPage', request));
  if (file) notices.tellSaved(file);
}
</script>

<template>
  <div class="heading row">
    <h2 class="truncate" :title="supplier">{{ supplier }}</h2>
    <p v-if="roles.length === 1" class="role muted">{{ roles[0].source }} supplier</p>
    <span class="spacer" />
    <AppButton :icon="Pencil" @click="dataScreen.open('suppliers')">Edit terms</AppButton>
    <AppButton v-if="roles.length > 0" :icon="FileDown" @click="savePdf">Save as PDF…</AppButton>
  </div>
  <QueryState :query="page">
    <EmptyState v-if="roles.length === 0" title="No item is bought from this supplier">
      Only the suppliers table or the receipts name it. If it is in use, check that the items spell
      its name the same way.
    </EmptyState>
    <RolePage
      v-else-if="roles.length === 1"
      :key="roles[0].source"
      :supplier="supplier"
      :role="roles[0]"
    />
    <AppTabs v-else v-model="suppliers.source" label="The supplier’s roles" :tabs="tabs">
      <template #regular><RolePage key="regular" :supplier="supplier" :role="roles[0]" /></template>
      <template #express><RolePage key="express" :supplier="supplier" :role="roles[1]" /></template>
    </AppTabs>
  </QueryState>
</template>

<style scoped>
.heading {
  position: sticky;
  top: 0;
  z-index: 5;
  flex: none;
  height: 45px;
  padding: 0 var(--space-4);
  background: var(--surface);
}

.role {
  flex: none;
  margin-top: 1px;
}

.role::first-letter {
  text-transform: uppercase;
}
</style>
