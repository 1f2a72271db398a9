package kinds;

import dev.precast.annotations.TextTemplate;

public interface Templates {
  @TextTemplate String FIXED_CUTS = "db{db:0..3}.orders_{month:01..12}";
  @TextTemplate String SCANNED = "{scheme:http,https}://{host:[a-z0-9.-]}{,:{port:1..65535}}/{id}";
  @TextTemplate String ALL_WAYS = "{name}-{n:1..99}.{ext:[a-z.]}";
  @TextTemplate String NESTED = "{a:0..}{,.{b:0..}{,.{c:0..}}}";
  @TextTemplate String NUMBERS = "{x:-90..90;scale=0..6},{t:-7..20..3},{red:00..ff;radix=16}";
  @TextTemplate String TEXTS = "{host:web{1..300}}/{code:[A-Z];length=2..4}/{rest:**}";
  @TextTemplate String OPTIONAL_WAYS = "{name:[a-z.]}{,@{v:0.5..;scale=1..2}}.{ext:gz,zip}/{,{tag:a,b}}";
  @TextTemplate String ANY = "n{n:..}";
  @TextTemplate String LAST_PART = "{id:0..9}{,{tag:a,b}!}";
  @TextTemplate String LISTS = "{id:UUID}/{x:double}/{y:float}/{ns:0..99;separator=,}";

  @TextTemplate("{span:1..ffffffffffffffff;radix=16;width=16}-{on:off=false,on=true}")
  static String trace(long span, boolean on) {
    return span + " " + on;
  }
}
