package dev.precast.benchmarks.matching;

import dev.precast.annotations.GlobMatch;

/** A hundred globs of the kinds that ignore files have, as one brace pattern. */
final class Ignored {
  @GlobMatch(dot = true, className = "IgnoredWithDot")
  static final String PATTERN =
      "{**/*.{class,jar,war,ear,log,tmp,bak,swp,pyc,pyo,o,obj,so,dll,exe,lib,pdb,ilk,iml,ipr,iws,zip,"
          + "tar.gz,min.js,js.map,orig,rej,pid,lock,cache,hprof,sqlite,coverage,gcda,gcno}"
          + ",**/{Thumbs.db,desktop.ini,npm-debug.log,yarn-error.log,coverage.xml,local.properties,"
          + "CMakeCache.txt,cmake_install.cmake,nosetests.xml,pip-log.txt,tags,core.dump,secrets.yml,"
          + "hs_err.txt,release.properties}"
          + ",**/{node_modules,target,build,dist,out,bin,obj,vendor,__pycache__,bower_components,"
          + "CMakeFiles,htmlcov,venv,Pods,DerivedData}/**"
          + ",{tmp,logs,public/uploads,storage/framework,var/cache,docs/_build,site,reports/html}/**"
          + ",{db,data/import,config/local,public/assets,var/sessions,web/bundles,app/logs}/*"
          + ",config/{database.yml,master.key,credentials.json,parameters.ini,settings.local.php}"
          + ",{MANIFEST,Makefile.in,aclocal.m4,config.status,install-sh,depcomp,gradle-app.setting}"
          + ",**/{lerna-debug,pnpm-debug,replay_pid,crash-report}*"
          + ",db/*.sqlite3,gen/**/*.java,**/report-*.json,sites/*/private}";

  @GlobMatch(className = "IgnoredWithoutDot")
  static final String SAME_PATTERN = PATTERN;

  private Ignored() {}
}
