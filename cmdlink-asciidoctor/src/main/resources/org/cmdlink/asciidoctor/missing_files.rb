# frozen_string_literal: true

require 'jruby'

# The Ruby side of cmdlink's extension; see tap.rb too.
module Cmdlink
  # Keeps cmdlink's jars from slowing Asciidoctor down. Whenever a require fails, as it does for each listing in a
  # language that CodeRay lacks, RubyGems tests hundreds of missing files. For each, JRuby 9.4 searches every jar on the
  # class path for a folder of that name, although a folder is no file. The class loader gives the same answer at once.
  module MissingFiles
    # Matches a path such as uri:classloader:/gems/a/lib/b.rb, unless it needs to be normalized or decoded.
    ON_CLASS_PATH = %r{\Auri:classloader:/++((?:\w[\w.:-]*+/)*+\w[\w.:-]*+)\z}

    def file?(path)
      resource = path.is_a?(String) && path.start_with?('uri:') && path[ON_CLASS_PATH, 1]
      resource && !JRuby.runtime.jruby_class_loader.get_resource(resource) ? false : super
    end
  end

  File.singleton_class.prepend MissingFiles
end
