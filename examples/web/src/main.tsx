import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { ConfirmEmail, JoinWorkspace, ResetPassword } from './account/MailedLinks.tsx';
import { SignIn } from './account/SignIn.tsx';
import { queryClient } from './api/cache.ts';
import { basePath, signedInId } from './api/service.ts';
import { startSending } from './outbox/outbox.ts';
import { Workspace } from './shell/Workspace.tsx';
import './styles/base.css';
import './styles/layout.css';
import './styles/tasks.css';

function App() {
  const link = new URLSearchParams(location.hash.slice(1));
  const [reset, email, invitation] = ['reset', 'email', 'invitation'].map((name) => link.get(name));
  if (reset) return <ResetPassword token={reset} />;
  if (email) return <ConfirmEmail token={email} />;
  if (!signedInId) return <SignIn invitation={invitation ?? undefined} />;
  if (invitation) return <JoinWorkspace token={invitation} />;
  return <Workspace />;
}

// A mailed link that is pasted over this page changes only the fragment.
addEventListener('hashchange', () => location.reload());
if (signedInId) startSending();

createRoot(document.body.appendChild(document.createElement('div'))).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <BrowserRouter basename={basePath}>
        <App />
      </BrowserRouter>
    </QueryClientProvider>
  </StrictMode>,
);
