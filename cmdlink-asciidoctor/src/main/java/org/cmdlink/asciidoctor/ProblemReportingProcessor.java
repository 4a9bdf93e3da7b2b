package org.cmdlink.asciidoctor;

import org.asciidoctor.ast.Document;
import org.asciidoctor.extension.Treeprocessor;

/** Reports a document's link problems after parsing, when it is certain which lines belong to the document. */
final class ProblemReportingProcessor extends Treeprocessor {
    @Override
    public Document process(Document document) {
        LinkPreprocessor.interceptorOf(document).ifPresent(interceptor -> interceptor.finish(this));
        return document;
    }
}
