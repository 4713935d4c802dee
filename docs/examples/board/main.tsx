import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import { store } from './store.js';
import { App } from './views.js';

createRoot(document.getElementById('root') ?? document.body).render(
  <Provider store={store}>
    <App />
  </Provider>,
);
