export const downloadsForbidden = 'TENSORHELM_OFFLINE forbids downloads';

/** A value that is not clearly a no is a ban. `is_offline` in py/tensorhelm/base/packages.py has the same rule. */
export function isOffline(): boolean {
  return !/^(|0|false|no|off)$/i.test(process.env.TENSORHELM_OFFLINE ?? '');
}
