'use client';
import type { DaybookError } from '@daybook/core';
import {
  QueriesObserver,
  QueryClient,
  type QueryObserverOptions,
  type QueryObserverResult,
} from '@tanstack/react-query';
import { useCallback, useMemo, useSyncExternalStore } from 'react';
import { toLoadError } from '../errors';
import { useHydrated } from '../useHydrated';
import { useKeyed } from '../useKeyed';

/** Something that is loaded on demand: a chunk of code, a region's holidays or a file's content. */
export interface Resource<Data> {
  /** Resources with the same key load once. Start it with a word for the kind of resource. */
  key: string;
  /** What an error message calls it, such as "The diary". */
  subject: string;
  load(): Promise<Data>;
  /** Drops the data when no component uses it. Otherwise it stays for the life of the page. */
  temporary?: boolean;
}

/** How far a resource has come. */
export type ResourceState<Data> = (
  | { status: 'pending'; data: undefined; error: null }
  | { status: 'success'; data: Data; error: null }
  | { status: 'error'; data: undefined; error: DaybookError }
) & {
  /** Loads again after a failure. */
  retry(): void;
};

/** TanStack Query does not accept `undefined` as data, so the data is wrapped. */
interface Wrapped<Data> {
  data: Data;
}

let client: QueryClient | undefined;

/**
 * Resources have a client of their own, and never use the app's. They hold functions and class instances, which an
 * app could not dehydrate or persist, and they must not depend on its defaults, its `invalidateQueries` or its `clear`.
 */
function resourceClient(): QueryClient {
  client ??= new QueryClient({
    defaultOptions: {
      // A chunk may come from the browser's cache, so being offline is no reason to wait.
      queries: { networkMode: 'always', retry: false, staleTime: Infinity, structuralSharing: false },
    },
  });
  return client;
}

function toQueryOptions<Data>({ key, subject, load, temporary }: Resource<Data>): QueryObserverOptions {
  return {
    queryKey: [key],
    gcTime: temporary ? 0 : Infinity,
    async queryFn(): Promise<Wrapped<Data>> {
      try {
        return { data: await load() };
      } catch (cause) {
        throw toLoadError(subject, cause);
      }
    },
  };
}

const NO_RESULTS: QueryObserverResult[] = [];

const PENDING: ResourceState<never> = { status: 'pending', data: undefined, error: null, retry() {} };

function toState<Data>(result: QueryObserverResult | undefined): ResourceState<Data> {
  if (result?.isSuccess) {
    return { ...PENDING, status: 'success', data: (result.data as Wrapped<Data>).data, error: null };
  }
  // A failure from before this component mounted does not count, since mounting loads again.
  if (result?.isError && result.isFetchedAfterMount && !result.isFetching) {
    const retry = (): void => void result.refetch({ cancelRefetch: false });
    return { status: 'error', data: undefined, error: result.error as DaybookError, retry };
  }
  return PENDING;
}

/**
 * Loads resources, and returns the state of each. The list may be written inline, and its length may change.
 * On the server and while hydrating all are pending, whatever the browser has cached.
 */
export function useResources<Data>(resources: readonly Resource<Data>[]): ResourceState<Data>[] {
  const hydrated = useHydrated();
  const keys = JSON.stringify(resources.map(({ key }) => key));
  // This is `useQueries` without what ties it to the app: that hook waits while the app's cache is restored from
  // storage, and reports through a timer, which a test with fake timers would hold up.
  const { observer, uniqueKeys, allKeys } = useKeyed(`${hydrated} ${keys}`, () => {
    const unique = new Map(resources.map((resource) => [resource.key, resource]));
    const queries = hydrated ? [...unique.values()].map(toQueryOptions) : [];
    return {
      observer: queries.length > 0 ? new QueriesObserver(resourceClient(), queries) : undefined,
      uniqueKeys: [...unique.keys()],
      allKeys: resources.map(({ key }) => key),
    };
  });
  const subscribe = useCallback(
    (onChange: () => void) => observer?.subscribe(onChange) ?? (() => {}),
    [observer],
  );
  const getResults = (): QueryObserverResult[] => observer?.getCurrentResult() ?? NO_RESULTS;
  const results = useSyncExternalStore(subscribe, getResults, getResults);

  return useMemo(() => {
    const states = new Map(uniqueKeys.map((key, index) => [key, toState<Data>(results[index])]));
    return allKeys.map((key) => states.get(key) ?? PENDING);
  }, [results, uniqueKeys, allKeys]);
}

/** Loads one resource. While it is `undefined`, nothing loads and the state is pending. */
export function useResource<Data>(resource: Resource<Data> | undefined): ResourceState<Data> {
  const [state = PENDING] = useResources(resource ? [resource] : []);
  return state;
}
