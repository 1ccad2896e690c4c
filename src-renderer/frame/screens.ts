import { ChartLine, Database, GitCompareArrows, Scale, Ship, ShoppingCart } from '@lucide/vue';
import type { Component } from 'vue';
import type { ScreenName } from '../stores/app.ts';
import CompareView from '../views/compare/CompareView.vue';
import DataView from '../views/data/DataView.vue';
import DemandView from '../views/demand/DemandView.vue';
import OrdersView from '../views/orders/OrdersView.vue';
import PolicyView from '../views/policy/PolicyView.vue';
import SuppliersView from '../views/suppliers/SuppliersView.vue';

interface Screen {
  label: string;
  icon: Component;
  view: Component;
}

export const SCREENS: Record<ScreenName, Screen> = {
  data: { label: 'Data', icon: Database, view: DataView },
  demand: { label: 'Demand', icon: ChartLine, view: DemandView },
  policy: { label: 'Policy', icon: Scale, view: PolicyView },
  orders: { label: 'Orders', icon: ShoppingCart, view: OrdersView },
  compare: { label: 'Compare', icon: GitCompareArrows, view: CompareView },
  suppliers: { label: 'Suppliers', icon: Ship, view: SuppliersView },
};
