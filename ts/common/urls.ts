/**
 * The text with no user name, password or query in its URLs, since each may be a token. `git@` of SSH is no secret.
 * py/tensorhelm/base/urls.py has the same rule.
 */
export const withoutTokens = (text: string): string =>
  text.replace(/(?<=:\/\/)(?<!ssh:\/\/(?=[^\s/:]*@))[^\s/]*@|(?<=\S)\?[\w%&=][^\s#'")]*/g, '');
