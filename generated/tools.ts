// Written by `make generate`. Do not edit.

import type { Tool } from '../src/platform/contract/tool.ts';

export const tools: Tool[] = [
  {
    "operationId": "getMe",
    "definition": {
      "name": "get_me",
      "description": "Gets the user for whom you act, with their `id` and their time zone, `tz`, which is UTC if null.",
      "inputSchema": {
        "type": "object",
        "properties": {},
        "required": [],
        "additionalProperties": false
      },
      "annotations": {
        "readOnlyHint": true,
        "destructiveHint": false,
        "openWorldHint": false
      }
    },
    "places": {},
    "mediaType": null
  },
  {
    "operationId": "listWorkspaces",
    "definition": {
      "name": "list_workspaces",
      "description": "Lists the workspaces, with the user's role in each. Other tools use the personal one, or the one that the key is bound to, unless you pass `workspace_id`.",
      "inputSchema": {
        "type": "object",
        "properties": {
          "limit": {
            "type": "integer",
            "minimum": 1,
            "maximum": 50,
            "description": "The most items on a page."
          },
          "cursor": {
            "type": "string",
            "description": "The last page's `next_cursor`, with the other arguments unchanged."
          }
        },
        "required": [],
        "additionalProperties": false
      },
      "annotations": {
        "readOnlyHint": true,
        "destructiveHint": false,
        "openWorldHint": false
      }
    },
    "places": {
      "limit": {
        "in": "query",
        "name": "limit"
      },
      "cursor": {
        "in": "query",
        "name": "cursor"
      }
    },
    "mediaType": null
  },
  {
    "operationId": "listMembers",
    "definition": {
      "name": "list_members",
      "description": "Lists a workspace's people. A `user_id` is what a task's `assignee_id` takes.",
      "inputSchema": {
        "type": "object",
        "properties": {
          "workspace_id": {
            "type": "string",
            "format": "uuid"
          },
          "limit": {
            "type": "integer",
            "minimum": 1,
            "maximum": 50,
            "description": "The most items on a page."
          },
          "cursor": {
            "type": "string",
            "description": "The last page's `next_cursor`, with the other arguments unchanged."
          }
        },
        "required": [
          "workspace_id"
        ],
        "additionalProperties": false
      },
      "annotations": {
        "readOnlyHint": true,
        "destructiveHint": false,
        "openWorldHint": false
      }
    },
    "places": {
      "workspace_id": {
        "in": "path",
        "name": "id"
      },
      "limit": {
        "in": "query",
        "name": "limit"
      },
      "cursor": {
        "in": "query",
        "name": "cursor"
      }
    },
    "mediaType": null
  },
  {
    "operationId": "listTasksByCursor",
    "definition": {
      "name": "find_tasks",
      "description": "Lists tasks, completed ones too unless you say otherwise. Ask most things with `filter`, such as `not completed and due <= this_week`, `due = this_week + 1w` or `blocked`, and search with `q`. For an agenda, sort by `due_local`. A task's `blocked_by` has the ids of those that it waits for, which `ids` fetches. Pass `next_cursor` as `cursor` for more.",
      "inputSchema": {
        "type": "object",
        "properties": {
          "workspace_id": {
            "type": "string",
            "format": "uuid"
          },
          "completed": {
            "type": "boolean",
            "description": "Only completed tasks, or only pending ones."
          },
          "q": {
            "type": "string",
            "description": "Words that must each be in the title or the description."
          },
          "ids": {
            "type": "array",
            "description": "Tasks with any of these ids.",
            "maxItems": 100,
            "items": {
              "type": "string",
              "format": "uuid"
            }
          },
          "tag": {
            "type": "array",
            "maxItems": 50,
            "items": {
              "type": "string"
            },
            "description": "Tasks with these tags, in any letter case."
          },
          "priority": {
            "type": "array",
            "maxItems": 5,
            "items": {
              "type": "string",
              "description": "From lowest to highest. A new task has `none`.",
              "enum": [
                "none",
                "low",
                "medium",
                "high",
                "urgent"
              ]
            },
            "description": "Tasks with any of these priorities."
          },
          "project_id": {
            "type": "string",
            "format": "uuid",
            "description": "Tasks in this project."
          },
          "section_id": {
            "type": "string",
            "format": "uuid",
            "description": "Tasks in this section."
          },
          "parent_id": {
            "type": "string",
            "format": "uuid",
            "description": "Tasks directly under this task."
          },
          "assignee_id": {
            "type": "string",
            "format": "uuid",
            "description": "Tasks assigned to this user."
          },
          "top_level": {
            "type": "boolean",
            "description": "Only tasks without a parent, or only subtasks."
          },
          "overdue": {
            "type": "boolean",
            "description": "Only pending tasks whose `due_at` has passed or whose `due_date` has ended in `tz`, or only the others."
          },
          "filter": {
            "type": "string",
            "description": "An expression that must hold as well as the other parameters. An empty one filters nothing.\n\n`not completed and (overdue or priority >= \"high\") and tag != \"waiting\"`\n\n**Logic.** `not` binds tightest, then `and`, then `or`, and parentheses group. Keywords may be in any case.\n\n**Comparisons** are a field, an operator and a value: `=`, `!=`, `<`, `<=`, `>`, `>=`, `in (a, b)`, `not in (a, b)`,\nor `~`, which wants each word to occur, as `q` does. A string is in double quotes, with JSON's escapes.\n\n| Fields | Operators | Values |\n| --- | --- | --- |\n| `completed`, `overdue`, `blocked`, `recurring`, `project_archived` | `=`, or the name alone | `true`, `false` |\n| `title`, `description`, `metadata.key`, `metadata[\"any key\"]` | `=` (exact), `~` | A string |\n| `text` (title and description), `comment` (any one comment) | `~` | A string |\n| `priority` | `=`, `<` and the like | `\"none\"`, `\"low\"`, `\"medium\"`, `\"high\"`, `\"urgent\"` |\n| `due`, `start_date`, `created_at`, `updated_at`, `completed_at` | `=`, `<` and the like | A time |\n| `estimate_minutes` | `=`, `<` and the like | A number |\n| `id`, `project_id`, `section_id`, `parent_id` | `=` | An id as a string |\n| `owner_id`, `assignee_id` | `=` | An id as a string, or `me` |\n| `watcher_id` | `=` (has that watcher) | An id as a string, or `me` |\n| `tag` | `=` (has it) | A name, matched as in the parameter `tag` |\n| `blocked_by` | `=` (has it) | An id as a string |\n| `fields.key` | As for its type above. A select is ordered as its options are | For a select, an option's key |\n\nA field that takes `=` also takes `!=`, `in` and `not in`.\n\n**Absent values.** `= null` finds them, and so also an empty description and a task without tags. `not`, `!=` and\n`not in` match exactly the other tasks, so `assignee_id != me` includes the unassigned. Every other comparison\nwith an absent value is false.\n\n**Times** are `\"2027-03-01\"`, `\"2027-03-01T09:00\"` with or without an offset from UTC, `now`, `today`, `this_week`\n(from Monday) and `this_month`, all in `tz`. `+ 3d` or `- 1mo` moves one on the wall clock. `now` and a time of day\ntake `h`, `d`, `w` and `mo`; a day takes all but `h`; `this_week` takes `w`, and `this_month` `mo`. A month that\nlacks the day gives its last. A day, week or month is a span: `=` is within it, `<` before it, `<=` before its\nend, `>` after it, and `>=` from its start. A field that holds a day counts as the start of that day. A\ncursor keeps the moment of its first page.\n\n**Mistakes** are a 422 that says at which character, and what was expected. So are more than 50 comparisons, 10\nlevels of parentheses or of `not`, 4 offsets on one time, or 100 values in a list, which counts as one comparison.\nWhoever writes a URL by hand must encode `+` as `%2B`.\n"
          },
          "tz": {
            "type": "string",
            "description": "The IANA zone in which days begin. With a `filter`, the user's own by default, and otherwise UTC."
          },
          "sort": {
            "type": "array",
            "maxItems": 3,
            "items": {
              "type": "string",
              "enum": [
                "created_at",
                "-created_at",
                "updated_at",
                "-updated_at",
                "title",
                "-title",
                "completed",
                "-completed",
                "priority",
                "-priority",
                "due",
                "-due",
                "position",
                "-position",
                "completed_at",
                "-completed_at",
                "due_local",
                "-due_local",
                "start_date",
                "-start_date",
                "estimate_minutes",
                "-estimate_minutes",
                "field",
                "-field"
              ]
            },
            "description": "Up to three keys, each with a minus sign if it descends. Newest first by default. `field` is the custom field that `sort_field` names."
          },
          "sort_field": {
            "type": "string",
            "description": "The key of the custom field that the sort key `field` stands for. The default is the view's. Numbers sort as numbers, a select in its options' order, and text as titles do."
          },
          "limit": {
            "type": "integer",
            "minimum": 1,
            "maximum": 50,
            "description": "The most items on a page."
          },
          "cursor": {
            "type": "string",
            "description": "The last page's `next_cursor`, with the other arguments unchanged."
          },
          "include_total": {
            "type": "boolean",
            "description": "Whether to count all matching tasks, which can cost more than the page."
          },
          "expand": {
            "type": "array",
            "maxItems": 10,
            "items": {
              "type": "string",
              "enum": [
                "owner",
                "assignee",
                "counts"
              ]
            },
            "description": "What to embed in each task, under the same name."
          }
        },
        "required": [],
        "additionalProperties": false
      },
      "annotations": {
        "readOnlyHint": true,
        "destructiveHint": false,
        "openWorldHint": false
      }
    },
    "places": {
      "workspace_id": {
        "in": "header",
        "name": "X-Workspace-Id"
      },
      "completed": {
        "in": "query",
        "name": "completed"
      },
      "q": {
        "in": "query",
        "name": "q"
      },
      "ids": {
        "in": "query",
        "name": "ids"
      },
      "tag": {
        "in": "query",
        "name": "tag"
      },
      "priority": {
        "in": "query",
        "name": "priority"
      },
      "project_id": {
        "in": "query",
        "name": "project_id"
      },
      "section_id": {
        "in": "query",
        "name": "section_id"
      },
      "parent_id": {
        "in": "query",
        "name": "parent_id"
      },
      "assignee_id": {
        "in": "query",
        "name": "assignee_id"
      },
      "top_level": {
        "in": "query",
        "name": "top_level"
      },
      "overdue": {
        "in": "query",
        "name": "overdue"
      },
      "filter": {
        "in": "query",
        "name": "filter"
      },
      "tz": {
        "in": "query",
        "name": "tz"
      },
      "sort": {
        "in": "query",
        "name": "sort"
      },
      "sort_field": {
        "in": "query",
        "name": "sort_field"
      },
      "limit": {
        "in": "query",
        "name": "limit"
      },
      "cursor": {
        "in": "query",
        "name": "cursor"
      },
      "include_total": {
        "in": "query",
        "name": "include_total"
      },
      "expand": {
        "in": "query",
        "name": "expand"
      }
    },
    "mediaType": null
  },
  {
    "operationId": "listTaskGroups",
    "definition": {
      "name": "group_tasks",
      "description": "Counts tasks for each project, section, assignee, priority, tag or due day. With `sum: \"estimate_minutes\"` it adds up the work, which shows the days or people that are overbooked. It lists no tasks.",
      "inputSchema": {
        "type": "object",
        "properties": {
          "workspace_id": {
            "type": "string",
            "format": "uuid"
          },
          "group_by": {
            "type": "string",
            "enum": [
              "project",
              "section",
              "assignee",
              "priority",
              "tag",
              "due_day",
              "field"
            ],
            "description": "Projects and sections come in their manual order, assignees and tags by name, priorities from the highest, and days from the earliest. `due_day` is the day in `tz`. `field` is the custom field that `group_field` names, in the order in which it sorts. The group without a key is last."
          },
          "group_field": {
            "type": "string",
            "description": "For `group_by=field`, the key of a select, boolean or date field. The default is the view's."
          },
          "sum": {
            "type": "string",
            "description": "What each group's `sum` adds up. It is `estimate_minutes`, or `fields.KEY` for a number field."
          },
          "completed": {
            "type": "boolean",
            "description": "Only completed tasks, or only pending ones."
          },
          "project_id": {
            "type": "string",
            "format": "uuid",
            "description": "Tasks in this project."
          },
          "filter": {
            "type": "string",
            "description": "As in find_tasks."
          },
          "tz": {
            "type": "string",
            "description": "As in find_tasks."
          }
        },
        "required": [
          "group_by"
        ],
        "additionalProperties": false
      },
      "annotations": {
        "readOnlyHint": true,
        "destructiveHint": false,
        "openWorldHint": false
      }
    },
    "places": {
      "workspace_id": {
        "in": "header",
        "name": "X-Workspace-Id"
      },
      "group_by": {
        "in": "query",
        "name": "group_by"
      },
      "group_field": {
        "in": "query",
        "name": "group_field"
      },
      "sum": {
        "in": "query",
        "name": "sum"
      },
      "completed": {
        "in": "query",
        "name": "completed"
      },
      "project_id": {
        "in": "query",
        "name": "project_id"
      },
      "filter": {
        "in": "query",
        "name": "filter"
      },
      "tz": {
        "in": "query",
        "name": "tz"
      }
    },
    "mediaType": null
  },
  {
    "operationId": "getTaskStats",
    "definition": {
      "name": "count_tasks",
      "description": "Counts tasks without listing them: in all, completed, pending, overdue and more. `filter` narrows all the counts.",
      "inputSchema": {
        "type": "object",
        "properties": {
          "workspace_id": {
            "type": "string",
            "format": "uuid"
          },
          "project_id": {
            "type": "string",
            "format": "uuid",
            "description": "Tasks in this project."
          },
          "assignee_id": {
            "type": "string",
            "format": "uuid",
            "description": "Tasks assigned to this user."
          },
          "filter": {
            "type": "string",
            "description": "As in find_tasks."
          },
          "tz": {
            "type": "string",
            "description": "As in find_tasks."
          }
        },
        "required": [],
        "additionalProperties": false
      },
      "annotations": {
        "readOnlyHint": true,
        "destructiveHint": false,
        "openWorldHint": false
      }
    },
    "places": {
      "workspace_id": {
        "in": "header",
        "name": "X-Workspace-Id"
      },
      "project_id": {
        "in": "query",
        "name": "project_id"
      },
      "assignee_id": {
        "in": "query",
        "name": "assignee_id"
      },
      "filter": {
        "in": "query",
        "name": "filter"
      },
      "tz": {
        "in": "query",
        "name": "tz"
      }
    },
    "mediaType": null
  },
  {
    "operationId": "bulkCreateTasks",
    "definition": {
      "name": "add_tasks",
      "description": "Creates one or more tasks, all or none. Only `title` is needed. Give a due as `due_date` for a day, or as `due_at` for a time with its offset, as in 2027-03-05T14:30:00+01:00. A `recurrence` needs a due. Projects, sections and people are named by their ids, and tags by their names.",
      "inputSchema": {
        "type": "object",
        "properties": {
          "workspace_id": {
            "type": "string",
            "format": "uuid"
          },
          "tasks": {
            "type": "array",
            "maxItems": 1000,
            "items": {
              "type": "object",
              "description": "`after_id` and `before_id` are only for creating one task, which may name one of them.",
              "required": [
                "title"
              ],
              "properties": {
                "id": {
                  "type": "string",
                  "description": "A UUIDv7 of the client's choice. Without one, the service makes it. If the workspace holds it for any kind of object, even one in the trash or deleted in the last 90 days, the answer is a 409 `id_taken`.",
                  "format": "uuid"
                },
                "title": {
                  "type": "string"
                },
                "description": {
                  "type": [
                    "string",
                    "null"
                  ]
                },
                "completed": {
                  "type": "boolean",
                  "description": "False when omitted."
                },
                "priority": {
                  "type": "string",
                  "description": "From lowest to highest. A new task has `none`.",
                  "enum": [
                    "none",
                    "low",
                    "medium",
                    "high",
                    "urgent"
                  ]
                },
                "due_date": {
                  "type": [
                    "string",
                    "null"
                  ],
                  "description": "A calendar day. A task has this or a `due_at`, never both: setting one clears the other, and `null` clears only the one named.",
                  "format": "date"
                },
                "due_at": {
                  "type": [
                    "string",
                    "null"
                  ],
                  "format": "date-time"
                },
                "recurrence": {
                  "type": [
                    "object",
                    "null"
                  ],
                  "description": "Needs a due day or time, which is the default of `start` and `scheduled`. Those two must both be days, or both be times.",
                  "required": [
                    "rule"
                  ],
                  "properties": {
                    "rule": {
                      "type": "string",
                      "description": "An RFC 5545 RRULE value, daily or rarer, that matches at least one day. It may have `FREQ`, `INTERVAL`, `COUNT` or `UNTIL`, `BYDAY`, `BYMONTHDAY`, `BYYEARDAY`, `BYMONTH`, `BYSETPOS` and `WKST`, each with up to 62 values. Any letter case and a leading `RRULE:` are accepted, and it is shown in capitals without that. `COUNT` includes this task."
                    },
                    "from": {
                      "type": "string",
                      "description": "`due`, the default, follows the calendar. With `completion`, the rule starts afresh on the day of each completion. A rule with `BY…` parts then never gives a day on or before the due just completed. If it also has an interval over 1 and one occurrence a period, it counts the interval from the period of completion.",
                      "enum": [
                        "due",
                        "completion"
                      ]
                    },
                    "tz": {
                      "type": "string",
                      "description": "The IANA time zone whose days and wall clock the rule follows. By default the writer's own `tz`, or UTC."
                    },
                    "start": {
                      "type": "string",
                      "description": "A day, or a day with a time on the wall clock of `tz`, such as `2026-03-05T09:00:00`."
                    },
                    "scheduled": {
                      "type": "string",
                      "description": "A day, or a day with a time on the wall clock of `tz`, such as `2026-03-05T09:00:00`."
                    }
                  },
                  "additionalProperties": false
                },
                "reminders": {
                  "type": "array",
                  "maxItems": 10,
                  "items": {
                    "type": "object",
                    "description": "Exactly one of the two must be given and not null.",
                    "properties": {
                      "at": {
                        "type": [
                          "string",
                          "null"
                        ],
                        "format": "date-time"
                      },
                      "before_minutes": {
                        "type": [
                          "integer",
                          "null"
                        ],
                        "description": "Counts back from `due_at`, and waits while there is none.",
                        "minimum": 0,
                        "maximum": 525600
                      }
                    },
                    "additionalProperties": false
                  }
                },
                "tags": {
                  "type": "array",
                  "maxItems": 50,
                  "items": {
                    "type": "string"
                  }
                },
                "project_id": {
                  "type": [
                    "string",
                    "null"
                  ],
                  "format": "uuid"
                },
                "section_id": {
                  "type": [
                    "string",
                    "null"
                  ],
                  "description": "A section of the task's project. Setting it without `project_id` moves the task to the section's project. Changing the project without naming a section clears it.",
                  "format": "uuid"
                },
                "parent_id": {
                  "type": [
                    "string",
                    "null"
                  ],
                  "description": "A task of the same workspace. A top-level task can have 5 levels of subtasks under it.",
                  "format": "uuid"
                },
                "assignee_id": {
                  "type": [
                    "string",
                    "null"
                  ],
                  "format": "uuid"
                },
                "metadata": {
                  "type": "object",
                  "description": "Strings for the client's own use, under keys of up to 100 characters. Only a merge patch changes part of it.",
                  "additionalProperties": {
                    "type": "string"
                  }
                },
                "start_date": {
                  "type": [
                    "string",
                    "null"
                  ],
                  "description": "The day on which work is to begin. It needs no due, and is not checked against one.",
                  "format": "date"
                },
                "estimate_minutes": {
                  "type": [
                    "integer",
                    "null"
                  ],
                  "minimum": 1,
                  "maximum": 1000000
                },
                "blocked_by": {
                  "type": "array",
                  "description": "The tasks that this one waits for. It is blocked while one of them is pending and not in the trash, but can still be completed. A cycle is a 422. A writer adds only tasks that they see, and may keep the others. Erasing a task takes its id out.",
                  "maxItems": 50,
                  "items": {
                    "type": "string",
                    "format": "uuid"
                  }
                },
                "fields": {
                  "type": "object",
                  "description": "Values of custom fields, by key, as `FieldType` describes them. A PATCH or a bulk update changes only the keys that it names, and `null` removes one. A PUT that has this replaces all. A wrong key, type or option is a 422.",
                  "additionalProperties": true
                }
              },
              "additionalProperties": false
            }
          }
        },
        "required": [
          "tasks"
        ],
        "additionalProperties": false
      },
      "annotations": {
        "readOnlyHint": false,
        "destructiveHint": false,
        "openWorldHint": false
      }
    },
    "places": {
      "workspace_id": {
        "in": "header",
        "name": "X-Workspace-Id"
      },
      "tasks": {
        "in": "body",
        "name": "tasks"
      }
    },
    "mediaType": "application/json"
  },
  {
    "operationId": "getTask",
    "definition": {
      "name": "get_task",
      "description": "Gets one task by its id. Its comments are in list_comments, and its subtasks in find_tasks with `parent_id`.",
      "inputSchema": {
        "type": "object",
        "properties": {
          "id": {
            "type": "string",
            "format": "uuid"
          },
          "workspace_id": {
            "type": "string",
            "format": "uuid"
          },
          "expand": {
            "type": "array",
            "maxItems": 10,
            "items": {
              "type": "string",
              "enum": [
                "owner",
                "assignee",
                "counts"
              ]
            },
            "description": "What to embed in each task, under the same name."
          }
        },
        "required": [
          "id"
        ],
        "additionalProperties": false
      },
      "annotations": {
        "readOnlyHint": true,
        "destructiveHint": false,
        "openWorldHint": false
      }
    },
    "places": {
      "id": {
        "in": "path",
        "name": "id"
      },
      "workspace_id": {
        "in": "header",
        "name": "X-Workspace-Id"
      },
      "expand": {
        "in": "query",
        "name": "expand"
      }
    },
    "mediaType": null
  },
  {
    "operationId": "updateTask",
    "definition": {
      "name": "update_task",
      "description": "Changes only the fields that you name, and null clears one. `completed: true` completes a task, and if it repeats, creates the next one, which the answer's `next_id` names. To clear a due, send null for both `due_date` and `due_at`, which also ends a repeat. A `due_date` makes a timed task last all day, and then its `before_minutes` reminders do not fire. A new due moves only this occurrence of a repeat. To move the whole series, also send `recurrence` with its `rule`, `from` and `tz` but no `start` or `scheduled`, and change the rule if it names the old days. `add_tags` and `remove_tags` keep the other tags. `tags`, `recurrence`, `reminders`, `blocked_by` and `metadata` are replaced whole, so read the task first.",
      "inputSchema": {
        "type": "object",
        "properties": {
          "id": {
            "type": "string",
            "format": "uuid"
          },
          "workspace_id": {
            "type": "string",
            "format": "uuid"
          },
          "cascade": {
            "type": "boolean",
            "description": "Whether all its subtasks also get the `completed`, `project_id` and `section_id` that you name."
          },
          "title": {
            "type": "string"
          },
          "description": {
            "type": [
              "string",
              "null"
            ]
          },
          "completed": {
            "type": "boolean"
          },
          "priority": {
            "type": "string",
            "description": "From lowest to highest. A new task has `none`.",
            "enum": [
              "none",
              "low",
              "medium",
              "high",
              "urgent"
            ]
          },
          "due_date": {
            "type": [
              "string",
              "null"
            ],
            "description": "A calendar day. A task has this or a `due_at`, never both: setting one clears the other, and `null` clears only the one named.",
            "format": "date"
          },
          "due_at": {
            "type": [
              "string",
              "null"
            ],
            "format": "date-time"
          },
          "recurrence": {
            "type": [
              "object",
              "null"
            ],
            "description": "Needs a due day or time, which is the default of `start` and `scheduled`. Those two must both be days, or both be times.",
            "required": [
              "rule"
            ],
            "properties": {
              "rule": {
                "type": "string",
                "description": "An RFC 5545 RRULE value, daily or rarer, that matches at least one day. It may have `FREQ`, `INTERVAL`, `COUNT` or `UNTIL`, `BYDAY`, `BYMONTHDAY`, `BYYEARDAY`, `BYMONTH`, `BYSETPOS` and `WKST`, each with up to 62 values. Any letter case and a leading `RRULE:` are accepted, and it is shown in capitals without that. `COUNT` includes this task."
              },
              "from": {
                "type": "string",
                "description": "`due`, the default, follows the calendar. With `completion`, the rule starts afresh on the day of each completion. A rule with `BY…` parts then never gives a day on or before the due just completed. If it also has an interval over 1 and one occurrence a period, it counts the interval from the period of completion.",
                "enum": [
                  "due",
                  "completion"
                ]
              },
              "tz": {
                "type": "string",
                "description": "The IANA time zone whose days and wall clock the rule follows. By default the writer's own `tz`, or UTC."
              },
              "start": {
                "type": "string",
                "description": "A day, or a day with a time on the wall clock of `tz`, such as `2026-03-05T09:00:00`."
              },
              "scheduled": {
                "type": "string",
                "description": "A day, or a day with a time on the wall clock of `tz`, such as `2026-03-05T09:00:00`."
              }
            },
            "additionalProperties": false
          },
          "reminders": {
            "type": "array",
            "maxItems": 10,
            "items": {
              "type": "object",
              "description": "Exactly one of the two must be given and not null.",
              "properties": {
                "at": {
                  "type": [
                    "string",
                    "null"
                  ],
                  "format": "date-time"
                },
                "before_minutes": {
                  "type": [
                    "integer",
                    "null"
                  ],
                  "description": "Counts back from `due_at`, and waits while there is none.",
                  "minimum": 0,
                  "maximum": 525600
                }
              },
              "additionalProperties": false
            }
          },
          "tags": {
            "type": "array",
            "maxItems": 50,
            "items": {
              "type": "string"
            }
          },
          "project_id": {
            "type": [
              "string",
              "null"
            ],
            "format": "uuid"
          },
          "section_id": {
            "type": [
              "string",
              "null"
            ],
            "description": "A section of the task's project. Setting it without `project_id` moves the task to the section's project. Changing the project without naming a section clears it.",
            "format": "uuid"
          },
          "parent_id": {
            "type": [
              "string",
              "null"
            ],
            "description": "A task of the same workspace. A top-level task can have 5 levels of subtasks under it.",
            "format": "uuid"
          },
          "assignee_id": {
            "type": [
              "string",
              "null"
            ],
            "format": "uuid"
          },
          "metadata": {
            "type": "object",
            "description": "Strings for a client's own use.",
            "additionalProperties": {
              "type": "string"
            }
          },
          "start_date": {
            "type": [
              "string",
              "null"
            ],
            "description": "The day on which work is to begin. It needs no due, and is not checked against one.",
            "format": "date"
          },
          "estimate_minutes": {
            "type": [
              "integer",
              "null"
            ],
            "minimum": 1,
            "maximum": 1000000
          },
          "blocked_by": {
            "type": "array",
            "description": "The tasks that this one waits for. It is blocked while one of them is pending and not in the trash, but can still be completed. A cycle is a 422. A writer adds only tasks that they see, and may keep the others. Erasing a task takes its id out.",
            "maxItems": 50,
            "items": {
              "type": "string",
              "format": "uuid"
            }
          },
          "fields": {
            "type": "object",
            "description": "Values by the keys of list_fields. A select takes an option's key, null removes a value, and other keys stay.",
            "additionalProperties": true
          },
          "add_tags": {
            "type": "array",
            "maxItems": 50,
            "items": {
              "type": "string"
            }
          },
          "remove_tags": {
            "type": "array",
            "maxItems": 50,
            "items": {
              "type": "string"
            }
          }
        },
        "required": [
          "id"
        ],
        "additionalProperties": false
      },
      "annotations": {
        "readOnlyHint": false,
        "destructiveHint": true,
        "openWorldHint": false
      }
    },
    "places": {
      "id": {
        "in": "path",
        "name": "id"
      },
      "workspace_id": {
        "in": "header",
        "name": "X-Workspace-Id"
      },
      "cascade": {
        "in": "query",
        "name": "cascade"
      },
      "title": {
        "in": "body",
        "name": "title"
      },
      "description": {
        "in": "body",
        "name": "description"
      },
      "completed": {
        "in": "body",
        "name": "completed"
      },
      "priority": {
        "in": "body",
        "name": "priority"
      },
      "due_date": {
        "in": "body",
        "name": "due_date"
      },
      "due_at": {
        "in": "body",
        "name": "due_at"
      },
      "recurrence": {
        "in": "body",
        "name": "recurrence"
      },
      "reminders": {
        "in": "body",
        "name": "reminders"
      },
      "tags": {
        "in": "body",
        "name": "tags"
      },
      "project_id": {
        "in": "body",
        "name": "project_id"
      },
      "section_id": {
        "in": "body",
        "name": "section_id"
      },
      "parent_id": {
        "in": "body",
        "name": "parent_id"
      },
      "assignee_id": {
        "in": "body",
        "name": "assignee_id"
      },
      "metadata": {
        "in": "body",
        "name": "metadata"
      },
      "start_date": {
        "in": "body",
        "name": "start_date"
      },
      "estimate_minutes": {
        "in": "body",
        "name": "estimate_minutes"
      },
      "blocked_by": {
        "in": "body",
        "name": "blocked_by"
      },
      "fields": {
        "in": "body",
        "name": "fields"
      },
      "add_tags": {
        "in": "body",
        "name": "add_tags"
      },
      "remove_tags": {
        "in": "body",
        "name": "remove_tags"
      }
    },
    "mediaType": "application/json"
  },
  {
    "operationId": "deleteTask",
    "definition": {
      "name": "delete_task",
      "description": "Moves a task to the trash, with its subtasks and comments. restore_task undoes that. To mark a task as done, use update_task instead.",
      "inputSchema": {
        "type": "object",
        "properties": {
          "id": {
            "type": "string",
            "format": "uuid"
          },
          "workspace_id": {
            "type": "string",
            "format": "uuid"
          }
        },
        "required": [
          "id"
        ],
        "additionalProperties": false
      },
      "annotations": {
        "readOnlyHint": false,
        "destructiveHint": true,
        "openWorldHint": false
      }
    },
    "places": {
      "id": {
        "in": "path",
        "name": "id"
      },
      "workspace_id": {
        "in": "header",
        "name": "X-Workspace-Id"
      }
    },
    "mediaType": null
  },
  {
    "operationId": "listComments",
    "definition": {
      "name": "list_comments",
      "description": "Lists the comments on the task with this `id`, oldest first.",
      "inputSchema": {
        "type": "object",
        "properties": {
          "id": {
            "type": "string",
            "format": "uuid"
          },
          "workspace_id": {
            "type": "string",
            "format": "uuid"
          },
          "limit": {
            "type": "integer",
            "minimum": 1,
            "maximum": 50,
            "description": "The most items on a page."
          },
          "cursor": {
            "type": "string",
            "description": "The last page's `next_cursor`, with the other arguments unchanged."
          }
        },
        "required": [
          "id"
        ],
        "additionalProperties": false
      },
      "annotations": {
        "readOnlyHint": true,
        "destructiveHint": false,
        "openWorldHint": false
      }
    },
    "places": {
      "id": {
        "in": "path",
        "name": "id"
      },
      "workspace_id": {
        "in": "header",
        "name": "X-Workspace-Id"
      },
      "limit": {
        "in": "query",
        "name": "limit"
      },
      "cursor": {
        "in": "query",
        "name": "cursor"
      }
    },
    "mediaType": null
  },
  {
    "operationId": "createComment",
    "definition": {
      "name": "add_comment",
      "description": "Adds a comment to the task with this `id`. Writing @username notifies that person.",
      "inputSchema": {
        "type": "object",
        "properties": {
          "id": {
            "type": "string",
            "format": "uuid"
          },
          "workspace_id": {
            "type": "string",
            "format": "uuid"
          },
          "body": {
            "type": "string"
          }
        },
        "required": [
          "id",
          "body"
        ],
        "additionalProperties": false
      },
      "annotations": {
        "readOnlyHint": false,
        "destructiveHint": false,
        "openWorldHint": false
      }
    },
    "places": {
      "id": {
        "in": "path",
        "name": "id"
      },
      "workspace_id": {
        "in": "header",
        "name": "X-Workspace-Id"
      },
      "body": {
        "in": "body",
        "name": "body"
      }
    },
    "mediaType": "application/json"
  },
  {
    "operationId": "restoreTask",
    "definition": {
      "name": "restore_task",
      "description": "Brings a deleted task back from the trash, by the task's id.",
      "inputSchema": {
        "type": "object",
        "properties": {
          "id": {
            "type": "string",
            "format": "uuid"
          },
          "workspace_id": {
            "type": "string",
            "format": "uuid"
          }
        },
        "required": [
          "id"
        ],
        "additionalProperties": false
      },
      "annotations": {
        "readOnlyHint": false,
        "destructiveHint": false,
        "openWorldHint": false
      }
    },
    "places": {
      "id": {
        "in": "path",
        "name": "id"
      },
      "workspace_id": {
        "in": "header",
        "name": "X-Workspace-Id"
      }
    },
    "mediaType": null
  },
  {
    "operationId": "listProjects",
    "definition": {
      "name": "list_projects",
      "description": "Lists the projects, with the ids that tasks name them by.",
      "inputSchema": {
        "type": "object",
        "properties": {
          "workspace_id": {
            "type": "string",
            "format": "uuid"
          },
          "archived": {
            "type": "boolean",
            "description": "Only archived projects, or only the others."
          },
          "sort": {
            "type": "string",
            "enum": [
              "created_at",
              "position"
            ],
            "description": "`position` is the manual order."
          },
          "limit": {
            "type": "integer",
            "minimum": 1,
            "maximum": 50,
            "description": "The most items on a page."
          },
          "cursor": {
            "type": "string",
            "description": "The last page's `next_cursor`, with the other arguments unchanged."
          },
          "expand": {
            "type": "array",
            "maxItems": 10,
            "items": {
              "type": "string",
              "enum": [
                "role"
              ]
            },
            "description": "What to add to each project, under the same name."
          }
        },
        "required": [],
        "additionalProperties": false
      },
      "annotations": {
        "readOnlyHint": true,
        "destructiveHint": false,
        "openWorldHint": false
      }
    },
    "places": {
      "workspace_id": {
        "in": "header",
        "name": "X-Workspace-Id"
      },
      "archived": {
        "in": "query",
        "name": "archived"
      },
      "sort": {
        "in": "query",
        "name": "sort"
      },
      "limit": {
        "in": "query",
        "name": "limit"
      },
      "cursor": {
        "in": "query",
        "name": "cursor"
      },
      "expand": {
        "in": "query",
        "name": "expand"
      }
    },
    "mediaType": null
  },
  {
    "operationId": "listSections",
    "definition": {
      "name": "list_sections",
      "description": "Lists the sections of projects, which a board shows as its columns.",
      "inputSchema": {
        "type": "object",
        "properties": {
          "workspace_id": {
            "type": "string",
            "format": "uuid"
          },
          "project_id": {
            "type": "string",
            "format": "uuid",
            "description": "Only the sections of this project."
          },
          "limit": {
            "type": "integer",
            "minimum": 1,
            "maximum": 50,
            "description": "The most items on a page."
          },
          "cursor": {
            "type": "string",
            "description": "The last page's `next_cursor`, with the other arguments unchanged."
          }
        },
        "required": [],
        "additionalProperties": false
      },
      "annotations": {
        "readOnlyHint": true,
        "destructiveHint": false,
        "openWorldHint": false
      }
    },
    "places": {
      "workspace_id": {
        "in": "header",
        "name": "X-Workspace-Id"
      },
      "project_id": {
        "in": "query",
        "name": "project_id"
      },
      "limit": {
        "in": "query",
        "name": "limit"
      },
      "cursor": {
        "in": "query",
        "name": "cursor"
      }
    },
    "mediaType": null
  },
  {
    "operationId": "listFields",
    "definition": {
      "name": "list_fields",
      "description": "Lists the workspace's custom fields, with their types and options. A task has its values in `fields`, by key.",
      "inputSchema": {
        "type": "object",
        "properties": {
          "workspace_id": {
            "type": "string",
            "format": "uuid"
          },
          "limit": {
            "type": "integer",
            "minimum": 1,
            "maximum": 50,
            "description": "The most items on a page."
          },
          "cursor": {
            "type": "string",
            "description": "The last page's `next_cursor`, with the other arguments unchanged."
          }
        },
        "required": [],
        "additionalProperties": false
      },
      "annotations": {
        "readOnlyHint": true,
        "destructiveHint": false,
        "openWorldHint": false
      }
    },
    "places": {
      "workspace_id": {
        "in": "header",
        "name": "X-Workspace-Id"
      },
      "limit": {
        "in": "query",
        "name": "limit"
      },
      "cursor": {
        "in": "query",
        "name": "cursor"
      }
    },
    "mediaType": null
  }
];
