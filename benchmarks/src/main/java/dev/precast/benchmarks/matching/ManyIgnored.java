package dev.precast.benchmarks.matching;

import dev.precast.annotations.GlobMatch;
import dev.precast.engine.brace.Braces;
import java.util.List;
import java.util.stream.Stream;

/** A thousand made-up globs of the kinds that ignore files have, too many for one table. */
final class ManyIgnored {
  private static final String EXTENSIONS =
      "**/*.{ca,db,ex,fo,lo,mo,ob,py,sw,tm}{b,c,d,f,g,j,k,l,m,o,p,r,s,t,x,z}";
  private static final String TWO_EXTENSIONS =
      "**/*.{min,dbg,gen,tar,old,user,test,local}.{js,css,json,gz}";
  private static final String NAMES =
      "**/{,.}{build,cache,crash,debug,local,state,thumbs,trace}{,-info,_list}{,.db,.txt}";
  private static final String DIRECTORIES =
      "**/{,.}{bin,build,cache,dist,gen,out,pkg,temp,vendor,work}{,s,_files,-data}/**";
  private static final String FILES =
      "{admin,site}/language/{en,de,fr}/{mod,plg,com,tpl,lib}_{menu,login,search,stats,feed}{,.sys}.ini";
  private static final String CHILDREN =
      "{admin,site,plugins}/{modules,components,media,views,layouts}/{menu,login,search,stats,feed,news,tags,users,mail,help}/*";
  private static final String TREES =
      "{app,docs,public,share,storage,var,web,tools}/{cache,logs,tmp,uploads,out,site,runs}/**";
  private static final String NAME_STARTS = "**/{npm,yarn,lerna,make,core,hs}-{debug,error,dump}*";
  private static final String NAME_MIDDLES = "**/*.{tar,lock,mod,bak,sql,csv,slx,drd}.*";
  private static final String NAME_ENDS = "**/{report,junit,cover,run,lint,perf}-*.{xml,html,txt}";
  private static final String DIRECTORY_STARTS = "**/{Backup,Release,cmake-,waf,Results,tmp-}*/**";
  private static final String INNER = "**/{ios,android,linux}/**/{Flutter,Pods,Derived,sync}/**";
  private static final String SETTINGS = "{ide/**/{data,usage}.xml,samples/**/*.{code,out}}";
  private static final String BINARIES = "{Plugins/**/{Binaries,Saved}/*,Art/**/*.{png,tga}}";
  private static final String OBJECTS = "{arm/**/{List,Obj},notes/**/{index,graph}.json}";
  private static final String UPLOADS = "{server/**/{work,spool}/*,themes/**/*.{mo,po}}";

  @GlobMatch(
      className = "ThousandIgnored",
      value = {
        EXTENSIONS,
        TWO_EXTENSIONS,
        NAMES,
        DIRECTORIES,
        FILES,
        CHILDREN,
        TREES,
        NAME_STARTS,
        NAME_MIDDLES,
        NAME_ENDS,
        DIRECTORY_STARTS,
        INNER,
        SETTINGS,
        BINARIES,
        OBJECTS,
        UPLOADS
      })
  static final List<String> GLOBS =
      Stream.of(
              EXTENSIONS,
              TWO_EXTENSIONS,
              NAMES,
              DIRECTORIES,
              FILES,
              CHILDREN,
              TREES,
              NAME_STARTS,
              NAME_MIDDLES,
              NAME_ENDS,
              DIRECTORY_STARTS,
              INNER,
              SETTINGS,
              BINARIES,
              OBJECTS,
              UPLOADS)
          .flatMap(pattern -> Braces.expand(pattern).stream())
          .toList();

  private ManyIgnored() {}
}
