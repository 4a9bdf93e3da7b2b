package org.cmdlink.internal.site;

import java.nio.file.Path;
import java.util.List;
import org.cmdlink.internal.check.LinkContext;
import org.cmdlink.internal.check.ProjectFiles;

/** The pages of a site in which every document below one folder becomes one. */
public abstract class FolderPageResolver extends SitePageResolver {
    private final Path folder;

    protected FolderPageResolver(Path folder, ProjectFiles project, List<String> endings) {
        super(project, endings);
        this.folder = folder;
    }

    @Override
    protected final Path root(LinkContext around) {
        return folder;
    }

    @Override
    protected final boolean isPage(Path source) {
        return source.startsWith(folder);
    }
}
