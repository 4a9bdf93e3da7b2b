package org.cmdlink.asciidoctor;

import org.asciidoctor.ast.Document;
import org.asciidoctor.extension.Treeprocessor;

/** Reports a document's problems once it is parsed, when it is certain which lines are a part of it. */
final class LinkReporter extends Treeprocessor {
    @Override
    public Document process(Document document) {
        LinkPreprocessor.tapOf(document).ifPresent(tap -> tap.finish(this));
        return document;
    }
}
