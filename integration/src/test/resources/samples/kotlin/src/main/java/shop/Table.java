package shop;

import dev.precast.annotations.TextTemplate;

@TextTemplate("db{db:0..3}.orders_{month:01..12}")
record Table(int db, int month) {}
