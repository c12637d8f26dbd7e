// The address says all that is shown, so it can be shared and the back button works.
// It is # for the table, #about, or # and any name of a link. Options follow a question mark.

/** @typedef {{subject: string, options: URLSearchParams}} Address */

/** @returns {Address} */
export function currentAddress() {
  const [subject, ...options] = location.hash.slice(1).split("?");
  return { subject: decoded(subject), options: new URLSearchParams(options.join("?")) };
}

/**
 * @param {string} subject
 * @param {URLSearchParams | Record<string, string>} options
 */
export function addressOf(subject, options = {}) {
  const query = String(new URLSearchParams(options));
  const address = encodeURIComponent(subject) + (query && `?${query}`);
  return `#${address.replaceAll("%2F", "/").replaceAll("%2C", ",")}`;
}

/** @param {string} text */
function decoded(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text; // It has a percent sign of its own.
  }
}
