# What search knows of railway language. docs/search.md describes the format.

# Words that say nothing about the subject. In capitals they still count: « UN », « AT », « MA ».
ignored: [
  le, la, les, un, une, des, du, de, au, aux, et, ou, en, dans, sur, par, pour, que, qui, quoi,
  quel, quelle, quels, quelles, ce, cet, cette, ces, ça, cela, se, sa, ses, leur, leurs, mon, ma,
  mes, me, moi, je, il, ils, elle, elles, on, nous, vous, lui, est, sont, suis, être, été, ai, as,
  ont, avoir, ne, si, dont, lors, lorsque, quand, comment, combien, faire, fait, faut, doit, dois,
  doivent, peut, peux, puis, peuvent, très, aussi, alors, donc, mais, chez, qu, vers, cas,
  der, die, das, den, dem, ein, eine, einen, einem, einer, eines, und, oder, im, in, an, auf, zu,
  zum, zur, von, vom, bei, beim, für, ist, sind, wird, werden, hat, habe, ich, es, sich, wie, was,
  wenn, tun, muss, darf, kann, mehr, viele, wieviel, wieviele, mein, meine, welche,
  lo, gli, uno, una, di, da, del, dello, della, dei, degli, delle, dal, dalla, al, allo, alla, alle,
  nel, nella, nei, sul, sulla, su, per, che, cosa, come, fare, ho, ha, sono, devo, quanti, quante,
  the, of, to, for, and, or, is, are, be, has, have, it, its, my, at, by, from, do, does, what,
  how, when, if, can, must, should, may, many, much, that, this, there, which,
]
