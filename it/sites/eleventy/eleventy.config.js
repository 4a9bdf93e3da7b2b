module.exports = (eleventy) => {
  // The copy that cmdlink writes lies in a folder that Git ignores.
  eleventy.setUseGitIgnore(false);
  // cmdlink links to guide/steps.md as guide/steps.html.
  eleventy.addGlobalData("permalink", "{{ page.filePathStem }}.html");
};
