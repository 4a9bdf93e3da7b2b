// The global that cmdlink.js defines, for the type check of the demo's script.
declare const cmdlink: typeof import("../../cmdlink-core/src/main/resources/org/cmdlink/internal/host/web/main.js").cmdlink;
