/** Returns a Docusaurus configuration with cmdlink added. */
declare function cmdlink<Config extends object>(config: () => Config | Promise<Config>): Promise<Config>;
declare function cmdlink<Config extends object>(config: Config): Config;

export = cmdlink;
