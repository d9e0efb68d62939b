// Fits maths to a narrow page, and lets the keyboard reach whatever is still too wide and so scrolls.
(() => {
  "use strict";

  const article = document.querySelector("article.bd-article");
  if (!article) return;

  // This runs before MathJax, which centres a numbered equation by leaving room for the number on both sides.
  if (window.MathJax && matchMedia("(max-width: 540px)").matches) {
    window.MathJax.chtml = { ...window.MathJax.chtml, displayAlign: "left", scale: 0.86 };
  }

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
