// The search page quotes the text round a match. This keeps it from quoting a worked solution, or a hint.
(() => {
  "use strict";

  const { htmlToText } = Search;
  Search.htmlToText = (html, anchor) => {
    const page = new DOMParser().parseFromString(html, "text/html");
    for (const spoiler of page.querySelectorAll(".worked, .work-foot")) spoiler.remove();
    return htmlToText(page.documentElement.outerHTML, anchor);
  };
})();
