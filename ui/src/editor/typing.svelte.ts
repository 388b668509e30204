/** The cell being typed in. Half a date is no mistake, so its findings wait until it is left. */
export const typing = $state<{ key: string | null }>({ key: null });
