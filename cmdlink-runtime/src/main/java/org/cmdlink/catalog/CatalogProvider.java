package org.cmdlink.catalog;

/**
 * Declares commands that an application already keeps elsewhere, such as in an enum or a command-line parser. Name the
 * class in the setting {@code providers} of the goal {@code export}, which needs it to have a constructor without
 * parameters.
 *
 * <pre>{@code
 * public class ToolCommands implements CatalogProvider {
 *     public void declare(CatalogFactory catalogs) {
 *         Catalog tools = new Catalog();
 *         for (Tool tool : Tool.values()) {
 *             tools.addCommand(tool.id(), Command.titled(tool.title()));
 *         }
 *         catalogs.addCatalog("tool", tools);
 *     }
 * }
 * }</pre>
 */
@FunctionalInterface
public interface CatalogProvider {
    /** Adds this provider's catalogs to an empty factory. It runs in the build, so it should not start the application. */
    void declare(CatalogFactory catalogs);
}
