import { ChartLine, Database, GitCompareArrows, Scale, ShoppingCart } from '@lucide/vue';
import type { Component } from 'vue';
import type { ScreenName } from '../stores/app.ts';

interface Screen {
  label: string;
  icon: Component;
  view?: Component;
}

export const SCREENS: Record<ScreenName, Screen> = {
  data: { label: 'Data', icon: Database },

  demand: { label: 'Demand', icon: ChartLine },

  policy: { label: 'Policy', icon: Scale },

  orders: { label: 'Orders', icon: ShoppingCart },

  compare: { label: 'Compare', icon: GitCompareArrows },
};
