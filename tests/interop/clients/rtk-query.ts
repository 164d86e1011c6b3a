// Compiled and run by generators.test.ts, against the endpoints that it generates.
import assert from 'node:assert/strict';
import { configureStore } from '@reduxjs/toolkit';
import { api } from '../generated/rtk-query/src/api';
import { session } from '../generated/rtk-query/src/base-api';

export async function scenario() {
  const { dispatch } = configureStore({
    reducer: { [api.reducerPath]: api.reducer },
    middleware: (defaults) => defaults().concat(api.middleware),
  });
  const { register, login, createTask, updateTask, listTasks } = api.endpoints;
  const account = { username: 'rtk', password: 'correct horse battery' };
  await dispatch(register.initiate({ registration: { ...account, email: 'rtk@example.com' } })).unwrap();
  session.token = (await dispatch(login.initiate({ login: account })).unwrap()).access_token;

  const tags = ['home', 'salt, pepper'];
  await dispatch(createTask.initiate({ taskCreate: { title: 'One tag', tags: ['home'] } })).unwrap();
  const { id } = await dispatch(createTask.initiate({ taskCreate: { title: 'Both', tags } })).unwrap();
  const done = await dispatch(updateTask.initiate({ id, taskChanges: { completed: true } })).unwrap();
  assert.deepEqual(await dispatch(listTasks.initiate({ tag: tags })).unwrap(), [done]);
  // Its cache would keep the process alive.
  dispatch(api.util.resetApiState());
}
