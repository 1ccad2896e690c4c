<script setup lang="ts">
import { nextTick, onMounted, watch, watchEffect } from 'vue';
import { startListening } from './api/client.ts';
import ErrorState from './components/ErrorState.vue';
import LoadingState from './components/LoadingState.vue';
import { recoverFocus } from './components/focus.ts';
import AppSidebar from './frame/AppSidebar.vue';
import FileDrop from './frame/FileDrop.vue';
import NoticeToast from './frame/NoticeToast.vue';
import ScenarioDialog from './frame/ScenarioDialog.vue';
import StatusBar from './frame/StatusBar.vue';
import WelcomeScreen from './frame/WelcomeScreen.vue';
import { SCREENS } from './frame/screens.ts';
import { useMenuCommands } from './frame/use-menu-commands.ts';
import { useAppStore } from './stores/app.ts';
import { useNotices } from './stores/notices.ts';
import { useScenarioActions } from './stores/scenario-actions.ts';
import { useScenarioStore } from './stores/scenario.ts';
import ImportDialog from './views/import/ImportDialog.vue';

const app = useAppStore();
const scenario = useScenarioStore();
const actions = useScenarioActions();
const notices = useNotices();

useMenuCommands();
onMounted(async () => {
  await app.refresh().catch(notices.report);
  await nextTick();
  startListening();
});
watchEffect(() => {
  document.title = scenario.current ? `${scenario.current.name} – Basesurge` : 'Basesurge';
});

// The focus goes with the screen that held it, and would otherwise start again from the sidebar.
watch(() => app.screen, recoverFocus);
</script>

<template>
  <div v-if="app.state" class="frame">
    <div class="workspace">
      <AppSidebar v-if="scenario.id" />
      <main tabindex="-1">
        <WelcomeScreen v-if="!scenario.id" />
        <ErrorState
          v-else-if="scenario.query.error"
          :error="scenario.query.error"
          @retry="scenario.query.reload"
        />
        <component :is="SCREENS[app.screen].view" v-else-if="scenario.current" :key="scenario.id" />
        <LoadingState v-else />
      </main>
    </div>
    <StatusBar />
    <FileDrop />
    <ImportDialog />
    <ScenarioDialog
      v-if="actions.prompt"
      :key="actions.prompt.purpose"
      :prompt="actions.prompt"
      @close="actions.prompt = undefined"
    />
  </div>
  <section class="notices" aria-label="Notices" aria-live="polite">
    <NoticeToast v-for="notice in notices.shown" :key="notice.id" :notice="notice" />
  </section>
</template>

<style scoped>
.frame {
  display: flex;
  flex-direction: column;
  height: 100%;
}

.workspace,
main {
  display: flex;
  flex: 1;
  min-width: 0;
  min-height: 0;
}

main {
  outline: none;
}

.notices {
  position: fixed;
  inset: auto 0 38px;
  z-index: 40;
  display: grid;
  justify-items: center;
  gap: var(--space-2);
  pointer-events: none;
}
</style>
