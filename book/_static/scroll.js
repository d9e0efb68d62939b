// Lets the keyboard reach whatever is too wide for the page and so scrolls: maths, tables and figures.
(() => {
  "use strict";

  const article = document.querySelector("article.bd-article");
  if (!article) return;

  function mark() {
    for (const maths of article.querySelectorAll("span.math > mjx-container")) {
      maths.parentElement.classList.toggle("too-wide", maths.offsetWidth > article.clientWidth - 48);
    }
    for (const box of article.querySelectorAll("div.math, .too-wide, .book-scroll, .pst-scrollable-table-container")) {
      if (box.scrollWidth > box.clientWidth + 1) box.tabIndex = 0;
      else box.removeAttribute("tabindex");
    }
  }

  // Typesetting the maths changes the article's height, so this also runs when MathJax has finished.
  new ResizeObserver(() => requestAnimationFrame(mark)).observe(article);
})();
