# pkgbuild runs this in the checkout before it builds, also where there are no symbolic links.
source(file.path("tools", "bundle_jar.R"))
