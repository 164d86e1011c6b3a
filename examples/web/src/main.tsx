import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { ConfirmEmail, JoinWorkspace, ResetPassword } from './account/MailedLinks.tsx';
import { SignIn } from './account/SignIn.tsx';
import { adoptLeftovers } from './api/leftovers.ts';
import { queryClient } from './api/queries.ts';
import { basePath, signedInId } from './api/service.ts';
import { openStore } from './api/store.ts';
import serviceWorkerUrl from './service-worker.ts?worker&url';
import { Workspace } from './shell/Workspace.tsx';
import { ErrorText } from './ui/Form.tsx';
import { Card } from './ui/Page.tsx';
import './styles/base.css';
import './styles/layout.css';
import './styles/tasks.css';

async function firstScreen() {
  const link = new URLSearchParams(location.hash.slice(1));
  const [reset, email, invitation] = ['reset', 'email', 'invitation'].map((name) => link.get(name));
  if (reset) return <ResetPassword token={reset} />;
  if (email) return <ConfirmEmail token={email} />;
  if (!signedInId) return <SignIn invitation={invitation ?? undefined} />;
  if (invitation) return <JoinWorkspace token={invitation} />;
  await openStore();
  adoptLeftovers();
  return <Workspace />;
}

// A mailed link that is pasted over this page changes only the fragment.
addEventListener('hashchange', () => location.reload());
// Only HTTPS and loopback have service workers.
if (import.meta.env.PROD) navigator.serviceWorker?.register(serviceWorkerUrl);

const screen = await firstScreen().catch((error) => (
  <Card title="This browser cannot keep your tasks">
    <ErrorText error={error} />
  </Card>
));

createRoot(document.body.appendChild(document.createElement('div'))).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <BrowserRouter basename={basePath}>{screen}</BrowserRouter>
    </QueryClientProvider>
  </StrictMode>,
);
