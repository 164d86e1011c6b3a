import type { Feature, FeatureContext } from '../platform/feature.ts';
import type { Handlers } from '../platform/http/handler.ts';
import { accountsFeature } from './accounts/index.ts';
import { adminFeature } from './admin/index.ts';
import type { MetricsAccess } from './admin/metrics-access.ts';
import { agentsFeature } from './agents/index.ts';
import { attachmentsFeature } from './attachments/index.ts';
import { commentsFeature } from './comments/index.ts';
import { exportFeature } from './export/index.ts';
import { fieldsFeature } from './fields/index.ts';
import { historyFeature } from './history/index.ts';
import { importFeature } from './import/index.ts';
import { invitationsFeature } from './invitations/index.ts';
import { keysFeature } from './keys/index.ts';
import { mailFeature } from './mail/index.ts';
import { openSmtp } from './mail/smtp.ts';
import { notificationsFeature } from './notifications/index.ts';
import { projectsFeature } from './projects/index.ts';
import { quickAddFeature } from './quick-add/index.ts';
import { recurrenceFeature } from './recurrence/index.ts';
import { remindersFeature } from './reminders/index.ts';
import { sectionsFeature } from './sections/index.ts';
import { serviceFeature } from './service/index.ts';
import { statisticsFeature } from './statistics/index.ts';
import { syncFeature } from './sync/index.ts';
import { tagsFeature } from './tags/index.ts';
import { tasksFeature } from './tasks/index.ts';
import { WriteQueue } from './tasks/write/queue.ts';
import { templatesFeature } from './templates/index.ts';
import { trashFeature } from './trash/index.ts';
import { viewsFeature } from './views/index.ts';
import { webhooksFeature } from './webhooks/index.ts';
import { workspacesFeature } from './workspaces/index.ts';

/** Every feature of the service. An operation of the contract that none of them handles is a compile error here. */
export function createFeatures(
  context: FeatureContext,
  metricsAccess: MetricsAccess,
): { features: Feature[]; handlers: Handlers } {
  const queue = new WriteQueue(context);
  const smtp = openSmtp(context.config, context.log);
  const others = [
    tasksFeature(context, queue),
    recurrenceFeature(context),
    quickAddFeature,
    fieldsFeature,
    viewsFeature(context),
    tagsFeature,
    projectsFeature,
    sectionsFeature,
    templatesFeature,
    commentsFeature(queue),
    attachmentsFeature(context),
    trashFeature(context),
    historyFeature(context),
    statisticsFeature(),
    workspacesFeature(context),
    invitationsFeature(context),
    webhooksFeature(context),
    notificationsFeature(context, smtp),
    accountsFeature(context),
    keysFeature(context),
    adminFeature(context, metricsAccess),
    exportFeature(context),
    importFeature(context),
    agentsFeature(context),
    serviceFeature(context),
  ];
  const withoutHandlers = [mailFeature(context, smtp), remindersFeature(context)];
  const feedTypes = [...others, ...withoutHandlers].flatMap(({ feedType }: Feature) => feedType ?? []);
  const withHandlers = [...others, syncFeature(context, feedTypes)];
  return {
    features: [...withHandlers, ...withoutHandlers],
    handlers: merge(withHandlers.map(({ handlers }) => handlers)),
  };
}

/** Turns `A | B` into `A & B`. */
type Intersection<Union> = (Union extends unknown ? (each: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

const merge = <Part extends object>(parts: Part[]): Intersection<Part> => Object.assign({}, ...parts);
