package org.cmdlink.internal.site;

import java.nio.file.Path;
import java.util.List;
import org.cmdlink.internal.check.LinkContext;
import org.cmdlink.internal.check.ProjectFiles;

/** Resolves page names for a site in which every document below one folder becomes a page. */
public abstract class FolderPageResolver extends SitePageResolver {
    private final Path folder;

    protected FolderPageResolver(Path folder, ProjectFiles project, List<String> fileExtensions) {
        super(project, fileExtensions);
        this.folder = folder;
    }

    @Override
    protected final Path siteRoot(LinkContext context) {
        return folder;
    }

    @Override
    protected final boolean isPage(Path source) {
        return source.startsWith(folder);
    }
}
