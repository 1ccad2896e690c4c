import './schemas-without-eval.ts';
import '@fontsource-variable/inter/wght.css';
import './styles/tokens.css';
import './styles/base.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import App from './App.vue';
import { warmUpCharts } from './charts/warm-up-charts.ts';
import { useNotices } from './stores/notices.ts';

const app = createApp(App).use(createPinia());
app.config.errorHandler = (error) => {
  console.error(error);
  useNotices().report(error);
};
app.mount('#app');
warmUpCharts();
