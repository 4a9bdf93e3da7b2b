import cmdlink from "cmdlink/docusaurus";

export default cmdlink({
  title: "Example",
  url: "https://example.org",
  baseUrl: "/",
  onBrokenAnchors: "throw",
  scripts: ["/app.js"],
  presets: [["classic", { docs: { routeBasePath: "/" }, blog: false }]],
});
