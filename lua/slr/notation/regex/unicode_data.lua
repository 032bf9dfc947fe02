--- Written by `make unicode`: do not edit. Modified, by selecting and encoding, from the
--- Unicode Character Database 15.0.0.
---
--- Each family maps a name to another name, or to its ranges. A range is its distance from the
--- end of the one before, and after a + that to its own end, both in base 36. `cases` has the
--- letters that simple case folding makes equal.
--[[
© 2022 Unicode®, Inc. All rights reserved.
Distributed under the Terms of Use in https://www.unicode.org/copyright.html.

Permission is hereby granted, free of charge, to any person obtaining a copy
of the Unicode data files and any associated documentation (the "Data Files")
or Unicode software and any associated documentation (the "Software") to deal
in the Data Files or Software without restriction, including without limitation
the rights to use, copy, modify, merge, publish, distribute, and/or sell copies
of the Data Files or Software, and to permit persons to whom the Data Files
or Software are furnished to do so, provided that (a) the above copyright notice(s)
and this permission notice appear with all copies of the Data Files or Software,
(b) both the above copyright notice(s) and this permission notice appear
in associated documentation, and (c) there is clear notice in each modified
Data File or in the Software as well as in the documentation associated with
the Data File(s) or Software that the data or software has been modified.

THE DATA FILES AND SOFTWARE ARE PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND,
EXPRESS OR IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT OF THIRD PARTY RIGHTS.
IN NO EVENT SHALL THE COPYRIGHT HOLDER OR HOLDERS INCLUDED IN THIS NOTICE BE LIABLE
FOR ANY CLAIM, OR ANY SPECIAL INDIRECT OR CONSEQUENTIAL DAMAGES, OR ANY DAMAGES
WHATSOEVER RESULTING FROM LOSS OF USE, DATA OR PROFITS, WHETHER IN AN ACTION OF
CONTRACT, NEGLIGENCE OR OTHER TORTIOUS ACTION, ARISING OUT OF OR IN CONNECTION
WITH THE USE OR PERFORMANCE OF THE DATA FILES OR SOFTWARE.

Except as contained in this notice, the name of a copyright holder shall not be used
in advertising or otherwise to promote the sale, use or other dealings in these
Data Files or Software without prior written authorization of the copyright holder.

Unicode and the Unicode logo are trademarks of Unicode, Inc., and may be registered
in some jurisdictions. All other trademarks and registered trademarks mentioned
herein are the property of their respective owners.
]]
-- stylua: ignore
return {
version = "15.0.0",
cases = [[
2p=1t 2q=1u 2r=1v 2s=1w 2t=1x 2u=1y 2v=1z 2w=20 2x=21 2y=22 2z=23=6ju 30=24 31=25 32=26 33=27 34=28
35=29 36=2a 37=2b=an 38=2c 39=2d 3a=2e 3b=2f 3c=2g 3d=2h 3e=2i 67=61q 68=5c 69=5d 6a=5e 6b=5f 6c=5g
6d=5h=6jv 6e=5i 6f=5j 6g=5k 6h=5l 6i=5m 6j=5n 6k=5o 6l=5p 6m=5q 6n=5r 6o=5s 6p=5t 6q=5u 6r=5v 6s=5w
6t=5x 6u=5y 6w=60 6x=61 6y=62 6z=63 70=64 71=65 72=66 73=ag 75=74 77=76 79=78 7b=7a 7d=7c 7f=7e
7h=7g 7j=7i 7l=7k 7n=7m 7p=7o 7r=7q 7t=7s 7v=7u 7x=7w 7z=7y 81=80 83=82 85=84 87=86 89=88 8b=8a
8d=8c 8f=8e 8j=8i 8l=8k 8n=8m 8q=8p 8s=8r 8u=8t 8w=8v 8y=8x 90=8z 92=91 94=93 97=96 99=98 9b=9a
9d=9c 9f=9e 9h=9g 9j=9i 9l=9k 9n=9m 9p=9o 9r=9q 9t=9s 9v=9u 9x=9w 9z=9y a1=a0 a3=a2 a5=a4 a7=a6
a9=a8 ab=aa ad=ac af=ae ai=ah ak=aj am=al ao=g3 ar=aq at=as aw=av b0=az b6=b5 b9=dy bd=bc be=fx
bi=f4 bl=bk bn=bm bp=bo bs=br bx=bw c0=bz c4=c3 c6=c5 c9=c8 cd=cc cf=dz cm=ck=cl cp=cn=co cs=cq=cr
cu=ct cw=cv cy=cx d0=cz d2=d1 d4=d3 d6=d5 d8=d7 d9=b2 db=da dd=dc df=de dh=dg dj=di dl=dk dn=dm
dp=do dr=dq dv=dt=du dx=dw e1=e0 e3=e2 e5=e4 e7=e6 e9=e8 eb=ea ed=ec ef=ee eh=eg ej=ei el=ek en=em
ep=eo er=eq et=es ev=eu ex=ew ez=ey f1=f0 f3=f2 f7=f6 f9=f8 fb=fa fd=fc ff=fe fh=fg fj=fi fl=fk
fn=fm fw=fv fz=8se g0=8sf g2=g1 g7=g6 g9=g8 gb=ga gd=gc gf=ge gg=8rz gh=8rx gi=8s0 gj=ap gk=au
gm=ax gn=ay gp=b3 gr=b4 gs=x4b gw=b7 gx=x4c gz=b8 h1=x3h h2=x4a h4=bb h5=ba h6=x4e h7=8rm h8=x4d
hb=bg hd=8ry he=bh hh=bj hp=8ro hs=bq hu=x51 hv=bt hz=x4h i0=by i1=g4 i2=c1 i3=c2 i4=g5 ia=c7
il=x4i im=x4g oh=og oj=oi on=om or=sd os=se ot=sf q4=p2 q5=p4 q6=p5 q7=p6 q9=pd qa=pe=r4 qb=pf
qc=pg qd=ph=s5 qe=pi qf=pj qg=pk=r5=s4 qh=n9=pl=69q qi=pm=s0 qj=pn qk=51=po ql=pp qm=pq qn=pr
qo=ps=ra qp=pt=s1 qr=pv=qq qs=pw qt=px qu=py=r9 qv=pz qw=q0 qx=q1=6jq qy=q2 qz=q3 r0=p8 r1=pa r2=pb
rb=r3 rd=rc rf=re rh=rg rj=ri rl=rk rn=rm rp=ro rr=rq rt=rs rv=ru rx=rw rz=ry s2=s9 s3=ov s8=s7
sb=sa ts=sw tt=sx tu=sy=5mo tv=sz tw=t0=5mp tx=t1 ty=t2 tz=t3 u0=t4 u1=t5 u2=t6 u3=t7 u4=t8 u5=t9
u6=ta=5mq u7=tb u8=tc u9=td=5mr ua=te=5ms=5mt ub=tf uc=tg ud=th ue=ti uf=tj ug=tk uh=tl ui=tm=5mu
uj=tn uk=to ul=tp um=tq un=tr uo=sg up=sh uq=si ur=sj us=sk ut=sl uu=sm uv=sn uw=so ux=sp uy=sq
uz=sr v0=ss v1=st v2=su v3=sv v5=v4 v7=v6=5mv v9=v8 vb=va vd=vc vf=ve vh=vg vj=vi vl=vk vn=vm vp=vo
vr=vq vt=vs vv=vu vx=vw vz=vy w1=w0 wb=wa wd=wc wf=we wh=wg wj=wi wl=wk wn=wm wp=wo wr=wq wt=ws
wv=wu wx=ww wz=wy x1=x0 x3=x2 x5=x4 x7=x6 x9=x8 xb=xa xd=xc xf=xe xh=xg xj=xi xl=xk xn=xm xp=xo
xr=xq xu=xt xw=xv xy=xx y0=xz y2=y1 y4=y3 y6=y5 y7=xs y9=y8 yb=ya yd=yc yf=ye yh=yg yj=yi yl=yk
yn=ym yp=yo yr=yq yt=ys yv=yu yx=yw yz=yy z1=z0 z3=z2 z5=z4 z7=z6 z9=z8 zb=za zd=zc zf=ze zh=zg
zj=zi zl=zk zn=zm zp=zo zr=zq zt=zs zv=zu zx=zw zz=zy 101=100 103=102 105=104 107=106 109=108
10b=10a 10d=10c 10f=10e 10h=10g 10j=10i 10l=10k 10n=10m 10p=10o 10r=10q 10t=10s 10v=10u 129=10x
12a=10y 12b=10z 12c=110 12d=111 12e=112 12f=113 12g=114 12h=115 12i=116 12j=117 12k=118 12l=119
12m=11a 12n=11b 12o=11c 12p=11d 12q=11e 12r=11f 12s=11g 12t=11h 12u=11i 12v=11j 12w=11k 12x=11l
12y=11m 12z=11n 130=11o 131=11p 132=11q 133=11r 134=11s 135=11t 136=11u 137=11v 138=11w 139=11x
13a=11y 3bk=5n4 3bl=5n5 3bm=5n6 3bn=5n7 3bo=5n8 3bp=5n9 3bq=5na 3br=5nb 3bs=5nc 3bt=5nd 3bu=5ne
3bv=5nf 3bw=5ng 3bx=5nh 3by=5ni 3bz=5nj 3c0=5nk 3c1=5nl 3c2=5nm 3c3=5nn 3c4=5no 3c5=5np 3c6=5nq
3c7=5nr 3c8=5ns 3c9=5nt 3ca=5nu 3cb=5nv 3cc=5nw 3cd=5nx 3ce=5ny 3cf=5nz 3cg=5o0 3ch=5o1 3ci=5o2
3cj=5o3 3ck=5o4 3cl=5o5 3cm=5o6 3cn=5o7 3co=5o8 3cp=5o9 3cq=5oa 3ct=5od 3cu=5oe 3cv=5of 3vk=xv4
3vl=xv5 3vm=xv6 3vn=xv7 3vo=xv8 3vp=xv9 3vq=xva 3vr=xvb 3vs=xvc 3vt=xvd 3vu=xve 3vv=xvf 3vw=xvg
3vx=xvh 3vy=xvi 3vz=xvj 3w0=xvk 3w1=xvl 3w2=xvm 3w3=xvn 3w4=xvo 3w5=xvp 3w6=xvq 3w7=xvr 3w8=xvs
3w9=xvt 3wa=xvu 3wb=xvv 3wc=xvw 3wd=xvx 3we=xvy 3wf=xvz 3wg=xw0 3wh=xw1 3wi=xw2 3wj=xw3 3wk=xw4
3wl=xw5 3wm=xw6 3wn=xw7 3wo=xw8 3wp=xw9 3wq=xwa 3wr=xwb 3ws=xwc 3wt=xwd 3wu=xwe 3wv=xwf 3ww=xwg
3wx=xwh 3wy=xwi 3wz=xwj 3x0=xwk 3x1=xwl 3x2=xwm 3x3=xwn 3x4=xwo 3x5=xwp 3x6=xwq 3x7=xwr 3x8=xws
3x9=xwt 3xa=xwu 3xb=xwv 3xc=xww 3xd=xwx 3xe=xwy 3xf=xwz 3xg=xx0 3xh=xx1 3xi=xx2 3xj=xx3 3xk=xx4
3xl=xx5 3xm=xx6 3xn=xx7 3xo=xx8 3xp=xx9 3xq=xxa 3xr=xxb 3xs=3y0 3xt=3y1 3xu=3y2 3xv=3y3 3xw=3y4
3xx=3y5 5tl=x31 5tp=8rn 5u6=x52 5xd=5xc 5xf=5xe 5xh=5xg 5xj=5xi 5xl=5xk 5xn=5xm 5xp=5xo 5xr=5xq
5xt=5xs 5xv=5xu 5xx=5xw 5xz=5xy 5y1=5y0 5y3=5y2 5y5=5y4 5y7=5y6 5y9=5y8 5yb=5ya 5yd=5yc 5yf=5ye
5yh=5yg 5yj=5yi 5yl=5yk 5yn=5ym 5yp=5yo 5yr=5yq 5yt=5ys 5yv=5yu 5yx=5yw 5yz=5yy 5z1=5z0 5z3=5z2
5z5=5z4 5z7=5z6 5z9=5z8 5zb=5za 5zd=5zc 5zf=5ze 5zh=5zg 5zj=5zi 5zl=5zk 5zn=5zm 5zp=5zo 5zr=5zq
5zt=5zs 5zv=5zu 5zx=5zw 5zz=5zy 601=600=61n 603=602 605=604 607=606 609=608 60b=60a 60d=60c 60f=60e
60h=60g 60j=60i 60l=60k 60n=60m 60p=60o 60r=60q 60t=60s 60v=60u 60x=60w 60z=60y 611=610 613=612
615=614 617=616 619=618 61b=61a 61d=61c 61f=61e 61h=61g 61t=61s 61v=61u 61x=61w 61z=61y 621=620
623=622 625=624 627=626 629=628 62b=62a 62d=62c 62f=62e 62h=62g 62j=62i 62l=62k 62n=62m 62p=62o
62r=62q 62t=62s 62v=62u 62x=62w 62z=62y 631=630 633=632 635=634 637=636 639=638 63b=63a 63d=63c
63f=63e 63h=63g 63j=63i 63l=63k 63n=63m 63p=63o 63r=63q 63t=63s 63v=63u 63x=63w 63z=63y 641=640
643=642 645=644 647=646 649=648 64b=64a 64d=64c 64f=64e 64g=64o 64h=64p 64i=64q 64j=64r 64k=64s
64l=64t 64m=64u 64n=64v 64w=654 64x=655 64y=656 64z=657 650=658 651=659 65c=65k 65d=65l 65e=65m
65f=65n 65g=65o 65h=65p 65i=65q 65j=65r 65s=660 65t=661 65u=662 65v=663 65w=664 65x=665 65y=666
65z=667 668=66g 669=66h 66a=66i 66b=66j 66c=66k 66d=66l 66p=66x 66r=66z 66t=671 66v=673 674=67c
675=67d 676=67e 677=67f 678=67g 679=67h 67a=67i 67b=67j 67k=69m 67l=69n 67m=6a0 67n=6a1 67o=6a2
67p=6a3 67q=6ai 67r=6aj 67s=6bc 67t=6bd 67u=6ay 67v=6az 67w=6be 67x=6bf 680=688 681=689 682=68a
683=68b 684=68c 685=68d 686=68e 687=68f 68g=68o 68h=68p 68i=68q 68j=68r 68k=68s 68l=68t 68m=68u
68n=68v 68w=694 68x=695 68y=696 68z=697 690=698 691=699 692=69a 693=69b 69c=69k 69d=69l 69f=69o
69v=6a4 6a8=6ag 6a9=6ah 6ao=6aw 6ap=6ax 6at=6b0 6b7=6bg 6ku=6k2 6ls=6lc 6lt=6ld 6lu=6le 6lv=6lf
6lw=6lg 6lx=6lh 6ly=6li 6lz=6lj 6m0=6lk 6m1=6ll 6m2=6lm 6m3=6ln 6m4=6lo 6m5=6lp 6m6=6lq 6m7=6lr
6mc=6mb 79s=792 79t=793 79u=794 79v=795 79w=796 79x=797 79y=798 79z=799 7a0=79a 7a1=79b 7a2=79c
7a3=79d 7a4=79e 7a5=79f 7a6=79g 7a7=79h 7a8=79i 7a9=79j 7aa=79k 7ab=79l 7ac=79m 7ad=79n 7ae=79o
7af=79p 7ag=79q 7ah=79r 8q8=8ow 8q9=8ox 8qa=8oy 8qb=8oz 8qc=8p0 8qd=8p1 8qe=8p2 8qf=8p3 8qg=8p4
8qh=8p5 8qi=8p6 8qj=8p7 8qk=8p8 8ql=8p9 8qm=8pa 8qn=8pb 8qo=8pc 8qp=8pd 8qq=8pe 8qr=8pf 8qs=8pg
8qt=8ph 8qu=8pi 8qv=8pj 8qw=8pk 8qx=8pl 8qy=8pm 8qz=8pn 8r0=8po 8r1=8pp 8r2=8pq 8r3=8pr 8r4=8ps
8r5=8pt 8r6=8pu 8r7=8pv 8r8=8pw 8r9=8px 8ra=8py 8rb=8pz 8rc=8q0 8rd=8q1 8re=8q2 8rf=8q3 8rg=8q4
8rh=8q5 8ri=8q6 8rj=8q7 8rl=8rk 8rp=fu 8rq=fy 8rs=8rr 8ru=8rt 8rw=8rv 8s3=8s2 8s6=8s5 8sh=8sg
8sj=8si 8sl=8sk 8sn=8sm 8sp=8so 8sr=8sq 8st=8ss 8sv=8su 8sx=8sw 8sz=8sy 8t1=8t0 8t3=8t2 8t5=8t4
8t7=8t6 8t9=8t8 8tb=8ta 8td=8tc 8tf=8te 8th=8tg 8tj=8ti 8tl=8tk 8tn=8tm 8tp=8to 8tr=8tq 8tt=8ts
8tv=8tu 8tx=8tw 8tz=8ty 8u1=8u0 8u3=8u2 8u5=8u4 8u7=8u6 8u9=8u8 8ub=8ua 8ud=8uc 8uf=8ue 8uh=8ug
8uj=8ui 8ul=8uk 8un=8um 8up=8uo 8ur=8uq 8ut=8us 8uv=8uu 8ux=8uw 8uz=8uy 8v1=8v0 8v3=8v2 8v5=8v4
8v7=8v6 8vg=8vf 8vi=8vh 8vn=8vm 8w0=3a8 8w1=3a9 8w2=3aa 8w3=3ab 8w4=3ac 8w5=3ad 8w6=3ae 8w7=3af
8w8=3ag 8w9=3ah 8wa=3ai 8wb=3aj 8wc=3ak 8wd=3al 8we=3am 8wf=3an 8wg=3ao 8wh=3ap 8wi=3aq 8wj=3ar
8wk=3as 8wl=3at 8wm=3au 8wn=3av 8wo=3aw 8wp=3ax 8wq=3ay 8wr=3az 8ws=3b0 8wt=3b1 8wu=3b2 8wv=3b3
8ww=3b4 8wx=3b5 8wy=3b6 8wz=3b7 8x0=3b8 8x1=3b9 8x3=3bb 8x9=3bh wu9=wu8 wub=wua wud=wuc wuf=wue
wuh=wug wuj=5mw=wui wul=wuk wun=wum wup=wuo wur=wuq wut=wus wuv=wuu wux=wuw wuz=wuy wv1=wv0 wv3=wv2
wv5=wv4 wv7=wv6 wv9=wv8 wvb=wva wvd=wvc wvf=wve wvh=wvg ww1=ww0 ww3=ww2 ww5=ww4 ww7=ww6 ww9=ww8
wwb=wwa wwd=wwc wwf=wwe wwh=wwg wwj=wwi wwl=wwk wwn=wwm wwp=wwo wwr=wwq x0j=x0i x0l=x0k x0n=x0m
x0p=x0o x0r=x0q x0t=x0s x0v=x0u x0z=x0y x11=x10 x13=x12 x15=x14 x17=x16 x19=x18 x1b=x1a x1d=x1c
x1f=x1e x1h=x1g x1j=x1i x1l=x1k x1n=x1m x1p=x1o x1r=x1q x1t=x1s x1v=x1u x1x=x1w x1z=x1y x21=x20
x23=x22 x25=x24 x27=x26 x29=x28 x2b=x2a x2d=x2c x2f=x2e x2h=x2g x2j=x2i x2l=x2k x2n=x2m x2y=x2x
x30=x2z x33=x32 x35=x34 x37=x36 x39=x38 x3b=x3a x3g=x3f x3l=x3k x3n=x3m x3o=x50 x3r=x3q x3t=x3s
x3v=x3u x3x=x3w x3z=x3y x41=x40 x43=x42 x45=x44 x47=x46 x49=x48 x4l=x4k x4n=x4m x4p=x4o x4r=x4q
x4t=x4s x4v=x4u x4x=x4w x4z=x4y x54=x53 x56=x55 x5d=x5c x5j=x5i x5l=x5k x6e=x6d xub=x4j 1ef5=1ee9
1ef6=1eea 1ef7=1eeb 1ef8=1eec 1ef9=1eed 1efa=1eee 1efb=1eef 1efc=1eeg 1efd=1eeh 1efe=1eei 1eff=1eej
1efg=1eek 1efh=1eel 1efi=1eem 1efj=1een 1efk=1eeo 1efl=1eep 1efm=1eeq 1efn=1eer 1efo=1ees 1efp=1eet
1efq=1eeu 1efr=1eev 1efs=1eew 1eft=1eex 1efu=1eey 1fe0=1fcw 1fe1=1fcx 1fe2=1fcy 1fe3=1fcz 1fe4=1fd0
1fe5=1fd1 1fe6=1fd2 1fe7=1fd3 1fe8=1fd4 1fe9=1fd5 1fea=1fd6 1feb=1fd7 1fec=1fd8 1fed=1fd9 1fee=1fda
1fef=1fdb 1feg=1fdc 1feh=1fdd 1fei=1fde 1fej=1fdf 1fek=1fdg 1fel=1fdh 1fem=1fdi 1fen=1fdj 1feo=1fdk
1fep=1fdl 1feq=1fdm 1fer=1fdn 1fes=1fdo 1fet=1fdp 1feu=1fdq 1fev=1fdr 1few=1fds 1fex=1fdt 1fey=1fdu
1fez=1fdv 1ff0=1fdw 1ff1=1fdx 1ff2=1fdy 1ff3=1fdz 1fiw=1fhs 1fix=1fht 1fiy=1fhu 1fiz=1fhv 1fj0=1fhw
1fj1=1fhx 1fj2=1fhy 1fj3=1fhz 1fj4=1fi0 1fj5=1fi1 1fj6=1fi2 1fj7=1fi3 1fj8=1fi4 1fj9=1fi5 1fja=1fi6
1fjb=1fi7 1fjc=1fi8 1fjd=1fi9 1fje=1fia 1fjf=1fib 1fjg=1fic 1fjh=1fid 1fji=1fie 1fjj=1fif 1fjk=1fig
1fjl=1fih 1fjm=1fii 1fjn=1fij 1fjo=1fik 1fjp=1fil 1fjq=1fim 1fjr=1fin 1fjs=1fio 1fjt=1fip 1fju=1fiq
1fjv=1fir 1fo7=1fn4 1fo8=1fn5 1fo9=1fn6 1foa=1fn7 1fob=1fn8 1foc=1fn9 1fod=1fna 1foe=1fnb 1fof=1fnc
1fog=1fnd 1foh=1fne 1foj=1fng 1fok=1fnh 1fol=1fni 1fom=1fnj 1fon=1fnk 1foo=1fnl 1fop=1fnm 1foq=1fnn
1for=1fno 1fos=1fnp 1fot=1fnq 1fou=1fnr 1fov=1fns 1fow=1fnt 1fox=1fnu 1foz=1fnw 1fp0=1fnx 1fp1=1fny
1fp2=1fnz 1fp3=1fo0 1fp4=1fo1 1fp5=1fo2 1fp7=1fo4 1fp8=1fo5 1h34=1h1c 1h35=1h1d 1h36=1h1e 1h37=1h1f
1h38=1h1g 1h39=1h1h 1h3a=1h1i 1h3b=1h1j 1h3c=1h1k 1h3d=1h1l 1h3e=1h1m 1h3f=1h1n 1h3g=1h1o 1h3h=1h1p
1h3i=1h1q 1h3j=1h1r 1h3k=1h1s 1h3l=1h1t 1h3m=1h1u 1h3n=1h1v 1h3o=1h1w 1h3p=1h1x 1h3q=1h1y 1h3r=1h1z
1h3s=1h20 1h3t=1h21 1h3u=1h22 1h3v=1h23 1h3w=1h24 1h3x=1h25 1h3y=1h26 1h3z=1h27 1h40=1h28 1h41=1h29
1h42=1h2a 1h43=1h2b 1h44=1h2c 1h45=1h2d 1h46=1h2e 1h47=1h2f 1h48=1h2g 1h49=1h2h 1h4a=1h2i 1h4b=1h2j
1h4c=1h2k 1h4d=1h2l 1h4e=1h2m 1h4f=1h2n 1h4g=1h2o 1h4h=1h2p 1h4i=1h2q 1jgg=1jfk 1jgh=1jfl 1jgi=1jfm
1jgj=1jfn 1jgk=1jfo 1jgl=1jfp 1jgm=1jfq 1jgn=1jfr 1jgo=1jfs 1jgp=1jft 1jgq=1jfu 1jgr=1jfv 1jgs=1jfw
1jgt=1jfx 1jgu=1jfy 1jgv=1jfz 1jgw=1jg0 1jgx=1jg1 1jgy=1jg2 1jgz=1jg3 1jh0=1jg4 1jh1=1jg5 1jh2=1jg6
1jh3=1jg7 1jh4=1jg8 1jh5=1jg9 1jh6=1jga 1jh7=1jgb 1jh8=1jgc 1jh9=1jgd 1jha=1jge 1jhb=1jgf 20dc=20cg
20dd=20ch 20de=20ci 20df=20cj 20dg=20ck 20dh=20cl 20di=20cm 20dj=20cn 20dk=20co 20dl=20cp 20dm=20cq
20dn=20cr 20do=20cs 20dp=20ct 20dq=20cu 20dr=20cv 20ds=20cw 20dt=20cx 20du=20cy 20dv=20cz 20dw=20d0
20dx=20d1 20dy=20d2 20dz=20d3 20e0=20d4 20e1=20d5 20e2=20d6 20e3=20d7 20e4=20d8 20e5=20d9 20e6=20da
20e7=20db 2oma=2olc 2omb=2old 2omc=2ole 2omd=2olf 2ome=2olg 2omf=2olh 2omg=2oli 2omh=2olj 2omi=2olk
2omj=2oll 2omk=2olm 2oml=2oln 2omm=2olo 2omn=2olp 2omo=2olq 2omp=2olr 2omq=2ols 2omr=2olt 2oms=2olu
2omt=2olv 2omu=2olw 2omv=2olx 2omw=2oly 2omx=2olz 2omy=2om0 2omz=2om1 2on0=2om2 2on1=2om3 2on2=2om4
2on3=2om5 2on4=2om6 2on5=2om7 2on6=2om8 2on7=2om9
]],
binary = {
["ahex"] = "asciihexdigit",
["alpha"] = "alphabetic",
["alphabetic"] = [[
1t+p 7+p 1c b 5 6+m 2+u 2+cp 5+b f+4 8 2 2f 17+4 2+1 3+3 2 7 2+2 2 2+j 2+2a 2+3u 9+4l 2+11 3 7+14
14+d 2 2+1 2+1 2 9+q 5+3 u+a 6+1j 2+6 f+2t 2+7 5+7 5+2 b+2 3 h+1b e+2s p+w a+1 5 6+n 3+i k+o 8+a
6+n 2+5 i+15 b+b 4+6 7+23 2+f 2+2 5+e e+i 2+7 3+1 3+l 2+6 2 4+3 4+7 3+1 3+1 2 9 5+1 2+4 d+1 b 5+2
2+5 5+1 3+l 2+6 2+1 2+1 2+1 5+4 5+1 3+1 5 8+3 2 i+5 c+2 2+8 2+2 2+l 2+6 2+1 2+4 4+8 2+2 2+1 4 g+3
m+3 5+2 2+7 3+1 3+l 2+6 2+1 2+4 4+7 3+1 3+1 a+1 5+1 2+4 e h+1 2+5 4+2 2+3 4+1 2 2+1 4+1 4+2 4+b 5+4
4+2 2+2 4 7 15+c 2+2 2+m 2+f 4+7 2+2 2+2 9+1 2+2 3 3+3 t+3 2+7 2+2 2+m 2+9 2+4 4+7 2+2 2+2 9+1 7+1
2+3 e+2 d+c 2+2 2+14 3+7 2+2 2+2 2 6+3 8+4 n+5 2+2 2+h 4+n 2+8 2 3+6 9+5 2 2+7 j+1 e+1l 6+6 7 1g+1
2 2+4 2+n 2 2+i 2+2 3+4 2 7 f+3 x 1s+7 2+z 5+i 5+f 2+z 1w+1i 2 3+4 h+1r b+3 3+11 2 6 3+16 2+98 2+3
3+6 2 2+3 3+14 2+3 3+w 2+3 3+6 2 2+3 3+e 2+1k 2+3 3+1u 12+f h+2d 3+5 4+h7 3+g 2+p 6+22 4+a 8+j c+k
d+j d+c 2+2 2+1 d+1f 3+i f 5 1w+2g 8+16 6+1x b+u 2+b 5+8 o+t 3+4 c+17 5+p 1j+r 5+1q 3+j 1f o+1 c+2
1e+1f 2+e 2+7 1g+15 3+3 b+17 2+a f+1i n+2 b+z 3+8 8+16 3+2 16+3 2+5 2+1 4 6+5b 14+d c+7p 3+5 3+11
3+5 3+7 2 2 2 2+u 3+1g 2+6 2 4+2 2+6 4+3 3+5 5+c 6+2 2+6 39 e h+c 2u 5 3+9 2 4+4 7 2 2 2+3 2+a 3+3
6+4 5 i+14 mm+1f 1ef+6c 7+3 4+1 d+11 2 6 3+1j 8 h+m a+6 2+6 2+6 2+6 2+6 2+6 2+6 2+6 2+v 1c d2+2 q+8
8+4 3+4 5+2d 7+2 2+2h 2+3 6+16 2+2l i+v 1d+f e9+533 1t+h3g 1w+19 3+7g 4+f b+1 l+1a 6+7 4+34 14+8
3+2u 3+1r 6+1 2 2+4 p+j 2+w p+1f d+1v 2 19+5 4 2+2 b+w 6+y e+s 4+1e 2+b g h+f b+4 2+1i a+d j+m 4+1w
2 2 p+2 3+f 3+3 c+5 3+5 3+5 a+6 2+6 2+16 2+d 7+3e m+8mb d+m 5+1c 6it+a5 3+2x 13+6 d+4 6+b 2+c 2+4 2
2+1 2+1 2+2z y+a2 j+1r 3+1h 15+b 39+4 2+3q 11+p 7+p c+2g 4+5 3+5 3+5 3+2 10+b 2+p 2+i 2+1 2+e 3+d
z+3e 1y+1g 7g+s 4+1c 1c+v e+t 6+16 6+t 3+z 5+7 2+4 17+4d j+z 5+z 5+13 9+1f d+a 2+e 2+6 2+1 2+a 2+e
2+6 2+1 1w+8m a+l b+7 p+5 2+15 2+8 1y+5 3 2+17 2+1 4 3+m b+m a+u 1u+i 2+1 b+l b+p 1z+1j 7+1 1t+3
2+1 6+7 2+2 2+s 17+s 4+s 10+7 2+r s+1h b+l b+i e+h 33+20 1k+1e e+1e e+13 9l+15 2+1 4+1 27+s b 9+l
17+h 1b+k s+m a+1x 18+4 b+1k a e+o o+1e i+3 9+y 4 a+1r 2+3 a+1 b 2 10+h 2+x 3 7+3 1r+6 2 2+3 2+e
2+9 8+1k o+3 2+7 3+1 3+l 2+6 2+1 2+4 4+7 3+1 3+1 4 7 6+6 4d+1t 2+2 2+3 l+2 v+1t 3+1 2 55+1h 3+6 q+5
z+1q 2 4 1o+1h 3 20+q 3+d m+6 56+1k 2w+1r w+7 3 3+7 2+1 2+t 2+1 3+1 3+3 2m+7 3+19 3+5 2 2+1 s+1e
3+9 i+1z 6 j+20 7c+8 2+18 2+6 2 1e+t 3+l 2+d 22+6 2+1 2+17 4 2+1 2+2 2 3+1 p+5 2+1 2+10 2+1 2+3 2
94+m a+g 2+14 4+2 34 28+pl 2v+32 i+5f 219+2o g+tr i+5 33u+g6 6nu+fs 8+u i+26 i+t j+1b h+3 w+k 6+i
j5+1r 3l+22 5+1k 8+g 1t+1 2 d+1 f+4qf 9+yd 17+8 6w8+3 2+6 2+1 2+82 g u+2 3 f+3 9+az 1s5+2y 6+c 4+8
8+9 5 4ma+2c 2+1y 2+1 3 3+1 3+3 2+b 2 2+6 2+1s 2+3 3+7 2+6 2+r 2+3 2+4 2 4+6 2+9f 3+o 2+o 2+u 2+o
2+u 2+o 2+u 2+o 2+u 2+o 2+7 1f9+u 7+5 5y+6 2+g 3+6 2+1 2+4 6+1p y 35+18 b+6 h 8y+t j+17 dh+r l1+6
2+3 2+1 2+e 2+5g 1o+1v 4 4 xh+3 2+q 2+1 2 3 2+9 2+3 2 2 7 5 2 2 2+2 2+1 2 3 2 2 2 2 2+1 2 3+3 2+6
2+3 2+3 2 2+9 2+g 6+2 2+4 2+g hh+p 7+p 7+p 2uv+wyn x+37d 7+65 3+4g1 f+5rk 2e8+f1 15v+3t6 6+38f
]],
["any"] = "0+nvnj ",
["ascii"] = "0+3j ",
["asciihexdigit"] = "1c+9 8+5 r+5 ",
["bidic"] = "bidicontrol",
["bidicontrol"] = "17g 54i+1 r+4 1k+3 ",
["cased"] = [[
1t+p 7+p 1c b 5 6+m 2+u 2+5e 2+3 5+5r 2+z 8+1 v+4 2p 17+3 3+1 3+3 2 7 2+2 2 2+j 2+2a 2+3u 9+4l 2+11
a+14 26w+11 2 6 3+16 2+3 ip+2d 3+5 1oj+8 8+16 3+2 1t+5b 1t+7p 3+5 3+11 3+5 3+7 2 2 2 2+u 3+1g 2+6 2
4+2 2+6 4+3 3+5 5+c 6+2 2+6 39 e h+c 2u 5 3+9 2 4+4 7 2 2 2+3 2+5 5 3+3 6+4 5 i+v 4+1 mq+1f 1ef+6c
7+3 4+1 d+11 2 6 nwz+19 j+t 3p+2t 4+3 2+1m 6+1 2 2+4 p+4 2+2 mu+16 2+d 7+27 fnl+6 d+4 sq+p 7+p
x2+27 2p+z 5+z 39+a 2+e 2+6 2+1 2+a 2+e 2+6 2+1 ck 3+2 2+15 2+8 xy+1e e+1e 2b2+1r gv5+1r k1t+2c
2+1y 2+1 3 3+1 3+3 2+b 2 2+6 2+1s 2+3 3+7 2+6 2+r 2+3 2+4 2 4+6 2+9f 3+o 2+o 2+u 2+o 2+u 2+o 2+u
2+o 2+u 2+o 2+7 1f9+9 2+j 7+5 7a+1p 1oz+1v 1kd+p 7+p 7+p
]],
["caseignorable"] = [[
13 7 c 10 2 20 5 2 5 3+1 e0+5b 5+1 5 a+1 2 70+6 5s 6 1e+18 2 2+1 2+1 2 19 c+5 b+a 2 10 b+k h 2u+7
2+9 2+3 y 2 v+q 2k+a 1n+a 5 3 p+n 18+2 19 8+1 7+7 16+1l 1k 2 5+7 5 4+6 b+1 e g 1n 5+3 9 l+1 r 3+1
1m 5+1 5+1 3+2 4 v+1 4 c+1 1m 5+4 2+1 5 l+1 n+5 2 1n 3 2+3 9 8+1 c+1 v 1q d 1f 4 1k 2+2 6+2 2+3 8+1
c+1 u 1n 3 7 6+1 l+1 t+1 1m+1 5+3 9 l+1 u 21 8+2 2 2j 3+6 c+8 2r 3+8 a 2+6 22+1 s 2 2 1k+d 2+4 2+1
6+a 2+z a 2v+3 2+5 2+1 3+1 q+1 5+2 h+3 e 3+1 7 g 2n gx+2 qb+2 u+1 v+1 v+1 1t+1 2+6 9 3+a 4 6 1a+4
1g 1u+1 z 3b+2 5+1 a 7+2 64+1 3 1n 2+6 2 2 3+7 7+9 3 14 9+u 1e+3 1d 2+4 2 6 15+8 d+1 x+3 3+1 2+2 1l
2+1 4 2+2 1n+7 3+1 1t+5 2b+2 2+c 2+6 5 7 4+1 1f+1q e z+2s ce 2+2 c+2 e+2 e+2 e+1 d+4 9+1 b 3 3+4
1e+4 2+9 2 e h+c 1g+w 2a4+1 36+2 3i g 2p+v 1c d2 11+3 4+4 6 2m+5 2m+2 lxz yr+5 7j 2r+3 2+9 2 t+3
29+1 f+x 27 o+2 2w+2 4+1 9 4 5 q+1 6 48+1 r+h e 13+7 q+a 1b+2 1d 3+3 3+1 i m+1 1v+5 3+1 3+1 d 9 10
c 1g 2+2 3+1 6+1 2 s f+1 6+1 2 2t+4 a+2 3e 3 5 fn5 44+g fy+f 4 d+f z 3 4q 8 7 c 10 2 1c 1a+1 1w m+2
ea 6b 46+4 sm+5 2+15 2+8 g7+2 2+1 6+3 15+2 5 4m+1 fy+3 as+1 29+2 1z+a 1e+3 3g 1j+e 16 3+1 b+2 1e+3
3+1 3 5 b 1f+2 11+4 2+7 1r d+1 1h+8 b+3 3 2o+2 3 2+1 7 3 4e 4+7 m+1 1m+1 4 12+6 4+4 5g+7 3+2 2 o
2d+5 2 5+1 2+1 6n+3 7+1 2+1 s+1 2e+7 3 2+1 2z 2 3+5 2 2u+2 3+3 2+4 78+8 2+1 75+1 2 5 41+3 3+1 5 x+9
15+5 3+3 9 a+5 3+2 1b+c 2+1 bb+6 2+5 2 2b+l 3+6 2+1 2+1 3f+5 4 2+1 2+6 2 21+1 4 2 9o+1 c+1 1h+4 6 2
44u+g 7+e asb+4 1o+6 a+3 ss 1s+g 1t+1 2+1 cng+3 2+6 2+1 2hr+1 2+3 3ml+19 3+m f5+2 a+f 3+6 v+3 45+2
1j0+1i 5+1d 9 f n+4 2+e 11t+6 2+g 3+6 2+1 2+4 6+1p y 4h+d a9 1q+3 e4+4 rl+6 32+7 240+4 gx6q v+2n
3l+6n
]],
["changeswhencasefolded"] = [[
1t+p 2j b+m 2+7 x 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 3 2 2 2 2 2 2 2 2+1 2 2 2 2
2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2+1 2 2 2 2+1 2 2+1 2+2 3+3 2+1 2+2 4+1 2+1 2 2 2+1 2 3 2+1 2+2
2 2+1 4 8+1 2+1 2+1 2 2 2 2 2 2 2 2 3 2 2 2 2 2 2 2 2 3+1 2 2+2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 2 2 2 2 2 8+1 2+1 3 2+3 2 2 2 2 6v 17 2 4 9 7 2+2 2 2+1 2+g 2+8 n d+2 4+1 2 2 2 2 2 2 2
2 2 2 2 2 2+1 3+1 2 2+1 3+1e 1d 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 a 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 2 2 2 2+1 2 2 2 2 2 2 3 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 3+11 1d 26x+11 2 6 mj+5 1oj+8 8+16 3+2 8x 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 2 2 2 2 6+1 3 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 2 2 2 2 2 a+7 9+5 b+7 9+7 9+5 c 2 2 2 9+7 h+1b 3+2 3+5 6+2 3+5 c+3 d+4 6+2 3+5 8a 4+1 7
1a+f k mr+p 1f5+1b 1d 2+2 3 2 2 2+3 2 3 9+2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 9 2 5 nym 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 k 2
2 2 2 2 2 2 2 2 2 2 2 2 3s 2 2 2 2 2 2 4 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 b 2 2+1 2 2 2 2 5 2 3 2 4 2 2 2 2 2 2 2 2 2 2+4 2+4 2 2 2 2 2 2 2 2+3 2 7 6 2 t or+27 fnl+6 d+4
sq+p xy+13 3t+z 4d+a 2+e 2+6 2+1 1d7+1e 2cu+v gw1+v o81+x
]],
["changeswhencasemapped"] = [[
1t+p 7+p 1n b+m 2+u 2+1r 2+2b 2+c 2+d 3+d 3+1 2 5+2k 2+h 7+q 2+1 2 2+1 4+1 2 2+1 2+4 3 2+1 3 8 3
2+1 4+5 6 b+1 4n 17+3 3+1 4+2 2 7 2+2 2 2+j 2+1a 4+w 2+4 2+3o 9+4l 2+11 b+12 26x+11 2 6 3+16 3+2
ip+2d 3+5 1oj+8 8+16 3+2 56 4 h 36+4b 3 2+39 3+5 3+11 3+5 3+7 2 2 2 2+u 3+1g 2+6 2 4+2 2+6 4+3 3+5
5+c 6+2 2+6 8a 4+1 7 s i+v 4+1 mq+1f 1ef+34 2+1 2+1 8+2t 8+3 4+1 d+11 2 6 nwz+19 j+r 3r+d 3+1p a+e
4+2 3+4 2+o 2+q 6+1 5+3 s+1 nx t+27 fnl+6 d+4 sq+p 7+p x2+27 2p+z 5+z 39+a 2+e 2+6 2+1 2+a 2+e 2+6
2+1 1c4+1e e+1e 2b2+1r gv5+1r o75+1v
]],
["changeswhenlowercased"] = [[
1t+p 2u+m 2+6 y 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 3 2 2 2 2 2 2 2 3 2 2 2 2 2 2
2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2+1 2 2 4+1 2 2+1 2+2 3+3 2+1 2+2 4+1 2+1 2 2 2+1 2 3 2+1 2+2 2 2+1
4 8+1 2+1 2+1 2 2 2 2 2 2 2 2 3 2 2 2 2 2 2 2 2 3+1 2 2+2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 2 2 8+1 2+1 3 2+3 2 2 2 2 82 2 4 9 7 2+2 2 2+1 2+g 2+8 10 9 2 2 2 2 2 2 2 2 2 2 2 6 3
2+1 3+1e 1d 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 a 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2+1 2 2 2 2 2 2 3 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 3+11 28a+11 2 6 k3+2d 1p7+16 3+2 8x 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 a 2
2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 a+7
9+5 b+7 9+7 9+5 c 2 2 2 9+7 p+7 9+7 9+7 9+4 c+4 c+3 d+4 c+4 8a 4+1 7 1a+f k mr+p 1f5+1b 1d 2+2 3 2
2 2+3 2 3 9+2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 9 2 5 nym 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 k 2 2 2 2 2 2 2 2 2 2 2 2 2 3s 2
2 2 2 2 2 4 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 b 2 2+1 2 2 2 2 5 2 3 2 4 2
2 2 2 2 2 2 2 2 2+4 2+4 2 2 2 2 2 2 2 2+3 2 7 6 2 t h7w+p xy+13 3t+z 4d+a 2+e 2+6 2+1 1d7+1e 2cu+v
gw1+v o81+x
]],
["changeswhentitlecased"] = [[
2p+p 1n 16+n 2+7 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 3 2 2 2 2 2 2 2+1 2 2 2 2
2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 3 2 2+2 3 2 3 4 6 3 4+1 4 3 2 2 3 5 3 4 2 3 4 2 5 2+1 2+1 2 2
2 2 2 2 2 2 2+1 2 2 2 2 2 2 2 2 2+2 2 2 4 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 4 2 2 2 2 2 2 2 2 9
3+1 2 5 2 2 2 2+5 2+1 2 2+1 4+1 2 2+1 2+4 3 2+1 3 8 3 2+1 4+5 6 b+1 4n 18 2 4 4+2 j s+y 2+1 4+2 2 2
2 2 2 2 2 2 2 2 2 2+4 2 3 3 1h+1b 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 a 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 2 2 2 2 2 3 2 2 2 2 2 2+1 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 1e+12 2up+5 1oj+8 6p 4 h 37 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2+6 6 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2+8 9+5 b+7 9+7 9+5 b+7 9+7 9+d 3+7 9+7 9+7 9+4 2+1 7 4+2 2+1 9+3 3+1 9+7 b+2 2+1 9j y+f 5
ng+p 1fr+1b 2 4+1 2 2 2 7 3 b 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 2 2 2 2 2 2 2 2 9 2 5 d+11 2 6 nx0 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 k 2 2 2
2 2 2 2 2 2 2 2 2 2 3s 2 2 2 2 2 2 4 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 b
2 3 2 2 2 2 5 5 2+1 3 2 2 2 2 2 2 2 2 2 c 2 2 2 2 2 2 2 5 2 7 6 2 t nx t+27 fnl+6 d+4 tm+p y6+13
3t+z 4c+a 2+e 2+6 2+1 1dw+1e 2by+v gw1+v o83+x
]],
["changeswhenuppercased"] = [[
2p+p 1n 16+n 2+7 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 3 2 2 2 2 2 2 2+1 2 2 2 2
2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 3 2 2+2 3 2 3 4 6 3 4+1 4 3 2 2 3 5 3 4 2 3 4 2 6+1 2+1 2+1 2
2 2 2 2 2 2 2+1 2 2 2 2 2 2 2 2 2+1 2+1 2 4 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 4 2 2 2 2 2 2 2 2
9 3+1 2 5 2 2 2 2+5 2+1 2 2+1 4+1 2 2+1 2+4 3 2+1 3 8 3 2+1 4+5 6 b+1 4n 18 2 4 4+2 j s+y 2+1 4+2 2
2 2 2 2 2 2 2 2 2 2 2+4 2 3 3 1h+1b 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 a 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 2 2 2 2 2 2 3 2 2 2 2 2 2+1 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 1e+12 289+16 3+2 l5+5 1oj+8 6p 4 h 37 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 2 2 2 2 2+6 6 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 2 2 2 2+8 9+5 b+7 9+7 9+5 b+7 9+7 9+d 3+1g 2+1 5 2 4+2 2+1 5 4+3 3+1 9+7 b+2 2+1 5 9e
y+f 5 ng+p 1fr+1b 2 4+1 2 2 2 7 3 b 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 9 2 5 d+11 2 6 nx0 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 k
2 2 2 2 2 2 2 2 2 2 2 2 2 3s 2 2 2 2 2 2 4 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 b 2 3 2 2 2 2 5 5 2+1 3 2 2 2 2 2 2 2 2 2 c 2 2 2 2 2 2 2 5 2 7 6 2 t nx t+27 fnl+6 d+4 tm+p
y6+13 3t+z 4c+a 2+e 2+6 2+1 1dw+1e 2by+v gw1+v o83+x
]],
["ci"] = "caseignorable",
["cwcf"] = "changeswhencasefolded",
["cwcm"] = "changeswhencasemapped",
["cwl"] = "changeswhenlowercased",
["cwt"] = "changeswhentitlecased",
["cwu"] = "changeswhenuppercased",
["dash"] = [[
19 125 1g 2te sm 1l6+5 1q 14 g av 2dh 3 w+1 5 t cf k 34 14lt+1 12 b 4q 334
]],
["defaultignorablecodepoint"] = [[
4t iq jx 283+1 190+1 2e+4 1ks+4 r+4 1e+f 3cl 14f0+f 6o 4h 28+8 119k+3 440+7 h406+35r
]],
["dep"] = "deprecated",
["deprecated"] = "95 10q 1s4 2 1m2+1 1qe+5 je+1 jh07 ",
["di"] = "defaultignorablecodepoint",
["dia"] = "diacritic",
["diacritic"] = [[
2m 2 20 7 5 3+1 e0+4e 2+7 6+5 i+1 5 a+1 72+4 5u 1k+g 2+q 2 2+1 2 3r+7 5+1 3r+1 5+1 4+2 1w+q 2k+a
1n+a z+1 3j+7 16+9 h+r 1q h 4+3 t 23 h 33 h 33 h 1c+2 1p h 8 3c 33 h 33 h 32+1 h 3h 3h+5 2 30 e+4
24+1 s 2 2 5+1 1v+2 2+1 1r 35 2+1 15+1 5+4 q+6 2 b+1 jm+2 qd+1 50+a a 9o+2 8q+7 3 1d+e 3+a 2x g
13+8 1j+1 3v+1 1t+5 2b+o 5 7 3+2 1f+1q 2i+b 12+a ce 2+2 c+2 e+2 e+2 e+1 2k1+2 8u e3+5 2y+3 2o n77
d+1 2 t+1 2b+1 f+x 2v+2 32+1 5n s+h 1m+3 11 2o d 11 46+2 1u+3 1g 2t+4 a+2 3l+1 fn5 le+f 7j 2 1c
1a+1 1w l9 ww+5 2+15 2+8 mj+1 fw+5 d2+2 1z+a 1e+3 5d 16 21+1 3d+1 1r 25 a+2 2x+1 4z+1 2a h p+6 4+4
5q 4 3g+1 70+1 3j 3b+1 38 7i+1 77+1 5 4d 2c j 2a bq 77 2+1 2a 4hc+e asb+4 1o+6 ux+g 29+1 cn3+3 2+6
2+1 64i+19 3+m f5+2 4+5 9+7 3+6 v+3 2v7+1p 5f+6 ag 1q+3 15t+6 32+2 2+2
]],
["ebase"] = "emojimodifierbase",
["ecomp"] = "emojicomponent",
["emod"] = "emojimodifier",
["emoji"] = [[
z 7 6+9 34 5 68e d 61 n 2j+5 g+1 a8+1 d 4n q+a 5+2 5k 6g+1 b a 1n+3 2+4 a 3 3+1 3 5 3 2+1 3 4 4+1
9+2 6 2 6+b c+1 3 2+1 2 j 3+1 j+5 2 2+1 4+1 6 3+1 5+1 c+1 6+1 3 6+1 2 2+1 l+1 6+5 2+3 3 5 3 3+5 2 3
2 2 7 4 7 b+1 g 3 5 2 5+2 2 c+1 1d+2 a f f ad+1 cw+2 k+1 1g 5 yj d gq 2 2fzf 5n 4h+1 d+1 f 3+9 24+p
2+1 o l 3+8 m+1 4v+x 3+33 3+1 2+2 3+2a 3+2 2+7a 2+1q c+5 2+n 8+1 3+7 d 3+3 3 5+1 e+1 3 9+1 a 6+2
d+2 9+2 3 2 5 7 4 7+2d 1d+1x 6+7 3+2 5+9 4 2+1 4 3+9 6c+b 5 7w+1a 2+9 2+54 35+c 4+8 8+19 2+6 9+d
5+8 8+8
]],
["emojicomponent"] = [[
z 7 6+9 6ac 5y 17os 1c5z+p e4+4 14h+3 gw31+2n
]],
["emojimodifier"] = "2qrf+4 ",
["emojimodifierbase"] = [[
7j1 64 h+3 2iyg 1p+2 3 3+2 3a+1 3+a m+i 4 5+2 2+2 8 2 p 5m+1 5 m 5+1 4v+2 4+4 2c h+2 a c g0 3 9+7 7
a+9 3+2 1l 1q+1 2+1 2 i+2 2+c 6e+2 17+8
]],
["emojipresentation"] = [[
6xm+1 5q+3 4 3 ei+1 m+1 1f+b 18 k e 9+1 i+1 6+1 9 6 m 8+1 2 5 3 8 5+1 t 10 2 5+2 2 1q+2 p f nw+1 1g
5 2hf3 5n 5b 3+9 24+p 2 p l 3+4 2+2 m+1 4v+w d+8 2+1x 2+l d+16 5+4 d+g 4 4+1y 2 2+56 3+1q e+3 2+n j
r+1 e 2f+2c 1d+1x 7 4+2 3+2 5+3 c+1 8+8 6c+b 5 7w+1a 2+9 2+54 35+c 4+8 8+19 2+6 9+d 5+8 8+8
]],
["epres"] = "emojipresentation",
["ext"] = "extender",
["extendedpictographic"] = [[
4p 5 68e d 61 n 2j+5 g+1 a8+1 d 2o 1z q+a 5+2 5k 6g+1 b a 1n+3 2+5 2+b 2+35 b+39 3+a 2 2 7 4 7 b+1
g 3 5 2 5+2 2 c+4 1a+2 a f f ad+1 cw+2 k+1 1g 5 yj d gq 2 2fzb+73 e+2 w 1p+5 d+1 f 3+9 j+1k s+e b l
3+8 2+3 a+c1 6+8t 9+7d 1d+3j 39+b 2e+16 d+3 1l+7 b+5 15+7 v+29 d+1a 2+9 2+c8 75+sd
]],
["extender"] = [[
53 ex+1 of ca nv kx 3k 1tw 1l h0 b3 1x 3uy 18+4 2w+1 2m+2 lxz 16f qr n 3u 31 m+1 gos 1ld+1 2cb h5+2
y8 fxm+1 wt+1 2 me1+1 1l3+2
]],
["extpict"] = "extendedpictographic",
["graphemebase"] = [[
w+2m y+c 2+gh 35+7 3+5 5+6 2 2+j 2+67 8+4l 2+11 3+1d 3+2 1b 2 3 3 a+q 5+5 i+9 c 2+19 m+f 2+2s 9 7+1
3 5+v 3 2+t u+2g c f+16 a+6 4+n 5 a 4 8+e 2+o 6 2+a 6+u i+15 1m+1i 2 2+3 9+3 2+2 8+9 3+s 2+1 2+7
3+1 3+l 2+6 2 4+3 4 2+1 7+1 3+1 2 e+1 2+2 5+n 6 2+5 5+1 3+l 2+6 2+1 2+1 2+1 5+2 p+3 2 8+9 3+2 2 d
2+8 2+2 2+l 2+6 2+1 2+4 4+3 9 2+1 4 g+1 5+b 8 9+1 2+7 3+1 3+l 2+6 2+1 2+4 4 3 7+1 3+1 g+1 2+2 5+h c
2+5 4+2 2+3 4+1 2 2+1 4+1 4+2 4+b 6 2+1 4+2 2+2 4 m+k 7+2 2+7 2+2 2+m 2+f 4 4+3 k+2 3 3+1 5+9 8+9
2+a 2+2 2+m 2+9 2+4 4+1 2+1 2+1 3+1 2+1 i+1 2+1 5+9 2+2 f+a 2+2 2+14 3 2+1 6+2 2+2 2+1 5+2 2+9 5+p
3+1 2+h 4+n 2+8 2 3+6 a+1 7+6 8+9 3+2 d+1b 2+1 c+7 9+c 12+1 2 2+4 2+n 2 2+9 2+1 a 3+4 2 a+9 3+3 x+n
3+q 2 2 2+d 2+z j 6 3+4 1e+7 2+5 2+c 12+18 5 7 3+1 3+o 3+3 4+f 5+c 2+1 3+5 2+e 2+13 2 6 3+ag 2+3
3+6 2 2+3 3+14 2+3 3+w 2+3 3+6 2 2+3 3+e 2+1k 2+3 3+1u 6+s 4+p 7+2d 3+5 3+ik 4+2g 8+h 4 a+i 3+2 a+h
f+c 2+2 g+1f 3 8+7 2+1 c+8 4+9 7+9 7+a 6+9 7+2g 8+4 3+x 2 6+1x b+u 5+3 3+2 5+1 2+5 8 4+15 3+4 c+17
5+p 7+a 4+1k 3+1 4+1j 2 a 2+1 9+5 e+9 7+9 7+d 2f+1b 8 2+4 2+9 4+q a+a 4+v 5+1 3 4+1j 2 3+2 2 4+1
9+1b 9+1 6+e 4+1n 8+16 3+a c e 8+3 2+5 2+2 3 6+5b 1t+7p 3+5 3+11 3+5 3+7 2 2 2 2+u 3+1g 2+e 2+d 3+5
2+i 3+2 2+8 2+a 6+n 8+1c h+1 3+q 2+c 4+w 1s+3v 5+ie q+a m+1eb 3+v 2+9j 4+1 6+18 2 6 3+1j 8+1 g+m
a+6 2+6 2+6 2+6 2+6 2+6 2+6 2+6 y+2l z+p 2+2g d+5x r+b 5+15 7+f 2+2d 5+2s 6+16 2+2l 2+2b d+1a 2+mlo
4+1i a+9n l+1a 5 b+v 3+27 3+5 9+5m 6+1 2 2+4 p+f 2+2 2+3 2+o 3+4 5+9 7+1j 9+1v b+b p+c 2+11 9+o c+1
c+t 7+1b 2+1 5+1 3+f 2+a 5+6 2+o 2+14 7+1 3+1 c+2 2+7 2 3+9 3+v 2+1e 2 4+1 3+4 3 2 p+g 3+7 c+5 3+5
3+5 a+6 2+6 2+1n 5+38 2+1 2+3 4+9 7+8mb d+m 5+1c 6it+a5 3+2x 13+6 d+4 6 2+n 2+4 2 2+1 2+1 2+3g h+cc
3+1h 8 x+f h+9 n+y 2+i 2+3 5+4 2+3q 5+4c 3+u 4+5 3+5 3+5 3+2 4+6 2+6 e+1 3+b 2+p 2+i 2+1 2+e 3+d
z+3e 6+2 5+18 4+2f 2+c 4 1c+18 3o+s 4+1c h+q 5+z a+t 6+11 b+t 2+10 5+d 17+4d 3+9 7+z 5+z 5+13 9+1f
c+b 2+e 2+6 2+1 2+a 2+e 2+6 2+1 1w+8m a+l b+7 p+5 2+15 2+8 1y+5 3 2+17 2+1 4 3+m 2+1z 9+8 1d+i 2+1
6+w 4+q 6 1t+1j 5+j 3+1a g+3 2+2 2+s b+8 8+8 8+1r x+10 7+b a+1h 4+s 3+q 6+p 8+3 d+6 29+20 1k+1e
e+1e 8+15 d+9 87+u 2+15 4 3+1 27+13 9+l c+8 n+h 5+3 13+r l+m a 2+1h g+6 5+t 2+1 3 d+1c 5+1 3+1 2+3
f+o 8+9 a+z 6 a+h 9+y 2+2 c+1f a+9 5+1 2+f 2+j c+h 2+r 4+1 2 3+5 2+1 1s+6 2 2+3 2+e 2+a 7+1a 2+2
e+9 9+1 2+7 3+1 3+l 2+6 2+1 2+4 4 2 2+3 3+1 3+2 3 d+6 4d+1j 9+1 4 2+k 2 2+2 v+1b 2+1 7 2+1 2 3 3+3
9+9 4n+1a 2+1 7+3 3 3+q 11+1e 9+1 2 3+3 c+9 7+c k+16 2 2+1 7 2+1 7+9 1j+q 6+1 5 a+m 56+1a a 3 2t+2a
d+7 3 3+7 2+1 2+n 2+4 2+1 5 2+3 2+2 a+9 1z+7 3+15 9+3 2+3 s b+13 7+1 5+7 a 7+1 4+19 e 3+8 e+20 8+9
6v+8 2+11 f 2+5 b+s 4+v q 8 3 24+6 2+1 2+11 m a+9 7+5 2+1 2+10 5+1 2 2 8+9 8n+i 3+3 a+e 2+z 9+1 2
2+m 2f g+1d e+pm 2v+32 2+4 c+5f 219+2q e+tr i+5 33u+g6 6nu+fs 8+u 2+9 5+28 2+9 7+t 8 b+1b 8+e b+9
2+6 2+k 6+i j5+2i 2u+22 6+1j c+c 1t+3 d+1 f+4qf 9+yd 17+8 6w8+3 2+6 2+1 2+82 g u+2 3 f+3 9+az
1s5+2y 6+c 4+8 8+9 3 3 3ox+37 1p+6t b+12 3+1n 2 4+3 m+1 8+t 5+1o m+1t 4 3f+j d+j d+2e a+o 3s+2c
2+1y 2+1 3 3+1 3+3 2+b 2 2+6 2+1s 2+3 3+7 2+6 2+r 2+3 2+4 2 4+6 2+9f 3+83 3+fl 1k+3 1f+7 2+d 2+6
vp+u 7+5 7a+1p 43+18 b+6 3+9 5+1 8x+t j+17 5+9 6 cx+r 5+9 kn+6 2+3 2+1 2+e 2+5g 3+8 1d+1v 8 5+9 5+1
lu+1v 25+1o 5f+3 2+q 2+1 2 3 2+9 2+3 2 2 7 5 2 2 2+2 2+1 2 3 2 2 2 2 2+1 2 3+3 2+6 2+3 2+3 2 2+9
2+g 6+2 2+4 2+g 1h+1 7j+17 5+2r d+e 3+e 2+e 2+10 b+4t 1l+s e+17 5+8 8+1 f+5 4b+rb 5+g 4+c 4+3a 5+2m
7+b 5 g+b 5+1j 9+9 7+13 9+t 3+1 27+9f d+d 3+c 4+8 8+19 2+6 9+d 5+8 8+8 8+42 2+1i 12+9 sn+wyn x+37d
7+65 3+4g1 f+5rk 2e8+f1 15v+3t6 6+38f
]],
["graphemeextend"] = [[
lc+33 7o+6 7c+18 2 2+1 2+1 2 21+a 1d+k h 2u+6 3+5 3+1 2+3 10 v+q 2k+a 1n+8 a p+3 2+8 2+2 2+4 18+2
1p+7 17+n 2+v 1k 2 5+7 5 4+6 b+1 u 1n 2 3+3 9 a b+1 r 3+1 1m 5+1 5+1 3+2 4 v+1 4 c+1 1m 5+4 2+1 5
l+1 n+5 2 1n 2+1 2+3 9 8+2 b+1 v 1o 2 d a 15 4 1k 2+2 6+2 2+3 8+1 c+1 u 1n 3 3 4 6+1 8+1 c+1 t+1
1m+1 2 3+3 9 a b+1 u 21 5 3+2 2 9 2a 3+6 d+7 2r 3+8 c+6 22+1 s 2 2 1k+d 2+4 2+1 6+a 2+z a 2v+3 2+5
2+1 3+1 q+1 5+2 h+3 e 3+1 7 g jk+2 qb+2 u+1 v+1 v+1 1t+1 2+6 9 3+a a 1a+2 2 3a+1 z 3b+2 5+1 a 7+2
64+1 3 1n 2+6 2 2 3+7 7+9 3 1d+u 1e+3 1d+6 2 6 15+8 d+1 x+3 3+1 2+2 1l 2+1 4 2+2 1n+7 3+1 49+2 2+c
2+6 5 7 4+1 5j+1r el 5g+w 2db+2 3y 2p+v ff+5 2y+1 n9x+3 2+9 x+1 29+1 7l 4 5 q+1 6 48+1 r+h e 13+7
q+a 1b+2 1d 3+3 3+1 14 1w+5 3+1 3+1 d 9 1c 1g 2+2 3+1 6+1 2 17+1 9 6n 3 5 fn5 ki+f h+f a7+1 gu 6b
46+4 1af+2 2+1 6+3 15+2 5 4m+1 fy+3 as+1 29+2 1z+a 1e+3 3g 1j+e 16 3+1 b+2 1e+3 3+1 8 1q+2 11+4 2+7
1r d+1 1h+8 b+3 3 2o+2 3 2+1 7 3 4e 4+7 m+1 1m+1 2 2 n f+6 4+4 5g+7 3+2 2 o 2a 3+5 2 3 2+1 2+1 6k
3+3 7+1 2+1 s+1 2e+7 3 2+1 2z 2 3+5 2 2u+2 3+3 2+4 78+8 2+1 6u b+1 2 5 41+3 3+1 5 x+9 15+5 3+3 9
a+5 3+2 1b+c 2+1 bb+6 2+5 2 2b+l 3+6 2+1 2+1 3f+5 4 2+1 2+6 2 21+1 4 2 9o+1 c+1 1h+4 6 2 45a 7+e
asb+4 1o+6 t5 1s+3 2a f5l+1 3mq+19 3+m f3 2+2 5+4 9+7 3+6 v+3 45+2 1j0+1i 5+1d 9 f n+4 2+e 11t+6
2+g 3+6 2+1 2+4 2t 4h+6 ag 1q+3 e5+3 rl+6 32+6 gzbq+2n 3l+6n
]],
["graphemelink"] = [[
1u5 3k 3k 3k 3k 3k 3k 3k 32+1 h 3h 34 3k 5m 51+1 1cq+1 v 4e i6 6c 2u+1 1z+1 3gs o7b 12 48 3z 31 8m
6v imq 16v 16 f 1m 3e+1 3w 39 51 2r 6t 3k 71 3k 3b 39 7i 78+1 4i 2c j 2a bq 79+1 2a bu+1
]],
["grbase"] = "graphemebase",
["grext"] = "graphemeextend",
["grlink"] = "graphemelink",
["hex"] = "hexdigit",
["hexdigit"] = "1c+9 8+5 r+5 1eay+9 8+5 r+5 ",
["hyphen"] = "19 3k yl 3ng 1l6+1 2rq kk 14ko 4q 2g ",
["idc"] = "idcontinue",
["idcontinue"] = [[
1c+9 8+p 5 2+p 1c b 2 3 6+m 2+u 2+cp 5+b f+4 8 2 i+38 2+1 3+3 2 7+4 2 2+j 2+2a 2+3u 2+4 3+4l 2+11 3
7+14 9+18 2 2+1 2+1 2 9+q 5+3 u+a 6+21 5+2t 2+7 3+9 2+i 3 h+1m 3+2s f+1h 5 3 3+19 j+r 5+a 6+n 2+5
a+21 2+3k 3+9 2+i 2+7 3+1 3+l 2+6 2 4+3 3+8 3+1 3+3 9 5+1 2+4 3+b b 2 3+2 2+5 5+1 3+l 2+6 2+1 2+1
2+1 3 2+4 5+1 3+2 4 8+3 2 8+f c+2 2+8 2+2 2+l 2+6 2+1 2+4 3+9 2+2 2+2 3 g+3 3+9 a+6 2+2 2+7 3+1 3+l
2+6 2+1 2+4 3+8 3+1 3+2 8+2 5+1 2+4 3+9 2 h+1 2+5 4+2 2+3 4+1 2 2+1 4+1 4+2 4+b 5+4 4+2 2+3 3 7 f+9
h+c 2+2 2+m 2+f 3+8 2+2 2+3 8+1 2+2 3 3+3 3+9 h+3 2+7 2+2 2+m 2+9 2+4 3+8 2+2 2+3 8+1 7+1 2+3 3+9
2+2 d+c 2+2 2+1e 2+2 2+4 6+3 8+4 3+9 b+5 2+2 2+h 4+n 2+8 2 3+6 4 5+5 2 2+7 7+9 3+1 e+1l 6+e 2+9
14+1 2 2+4 2+n 2 2+m 3+4 2 2+6 2+9 3+3 x o+1 7+9 c 2 2 5+9 2+z 5+j 2+h 2+z a 1m+21 7+25 3+11 2 6
3+16 2+98 2+3 3+6 2 2+3 3+14 2+3 3+w 2+3 3+6 2 2+3 3+e 2+1k 2+3 3+1u 3+2 a+8 f+f h+2d 3+5 4+h7 3+g
2+p 6+22 4+a 8+l a+l c+j d+c 2+2 2+1 d+2b 4 5+1 3+9 y+2 2+a 7+2g 8+16 6+1x b+u 2+b 5+b b+13 3+4
c+17 5+p 7+a 12+r 5+1q 2+s 3+a 7+9 e 9+d 2+f 1e+24 4+9 i+8 d+37 d+1j 9+9 4+1c 3+8 8+16 3+2 h+2 2+12
6+et 3+5 3+11 3+5 3+7 2 2 2 2+u 3+1g 2+6 2 4+2 2+6 4+3 3+5 5+c 6+2 2+6 1v+1 k t e h+c 1g+c 5 4+b i
5 3+9 2 3+5 7 2 2 2+f 3+3 6+4 5 i+14 22g+6c 7+8 d+11 2 6 3+1j 8 g+n a+6 2+6 2+6 2+6 2+6 2+6 2+6 2+6
2+v ee+2 q+e 2+4 3+4 5+2d 3+6 2+2h 2+3 6+16 2+2l i+v 1d+f e9+533 1t+h3g 1w+19 3+7g 4+r l+1b 5+9
2+36 12+8 3+2u 3+1r 6+1 2 2+4 p+1h 5 k+1f d+1x b+9 7+n 4 2+1c 3+z d+s 4+1s f+a 7+u 2+1i a+d 3+9 7+m
4+20 p+2 3+f 3+4 b+5 3+5 3+5 a+6 2+6 2+16 2+d 7+3e 2+1 3+9 7+8mb d+m 5+1c 6it+a5 3+2x 13+6 d+4 6+b
2+c 2+4 2 2+1 2+1 2+2z y+a2 j+1r 3+1h 15+b 5+f h+f 4+1 p+2 x+4 2+3q k+9 8+p 5 2+p c+2g 4+5 3+5 3+5
3+2 10+b 2+p 2+i 2+1 2+e 3+d z+3e 1y+1g 3t 3n+s 4+1c g w+v e+t 6+16 6+t 3+z 5+7 2+4 17+4d 3+9 7+z
5+z 5+13 9+1f d+a 2+e 2+6 2+1 2+a 2+e 2+6 2+1 1w+8m a+l b+7 p+5 2+15 2+8 1y+5 3 2+17 2+1 4 3+m b+m
a+u 1u+i 2+1 b+l b+p 1z+1j 7+1 1t+3 2+1 6+7 2+2 2+s 3+2 5 x+s 4+s 10+7 2+t q+1h b+l b+i e+h 33+20
1k+1e e+1e e+13 9+9 93+15 2+1 4+1 24+v b 9+w w+l 17+k s+m a+1y w+f a+1n 8 e+o 8+9 7+1g 2+9 5+3 9+z
3 a+1w 5+3 2+c 2 10+h 2+10 7+3 1r+6 2 2+3 2+e 2+9 8+1m 6+9 7+3 2+7 3+1 3+l 2+6 2+1 2+4 2+9 3+1 3+2
3 7 6+6 3+6 4+4 3w+22 6+9 5+3 v+1x 2 9+9 4n+1h 3+8 o+5 z+1s 4 c+9 13+1k 8+9 1j+q 3+e 5+9 7+6 56+1m
2u+21 m+7 3 3+7 2+1 2+t 2+1 3+8 d+9 1z+7 3+19 3+7 2+1 s+1q 9 9+21 4 j+20 7c+8 2+18 2+8 g+9 p+t 3+l
2+d 22+6 2+1 2+17 4 2+1 2+8 9+9 7+5 2+1 2+10 2+1 2+5 8+9 8n+m a+g 2+14 4+4 e+9 2f 28+pl 2v+32 i+5f
219+2o g+tr h+l 33f+g6 6nu+fs 8+u 2+9 7+26 2+9 7+t 3+4 c+1i a+3 d+9 a+k 6+i j5+1r 3l+22 5+1k 8+g
1t+1 2+1 c+1 f+4qf 9+yd 17+8 6w8+3 2+6 2+1 2+82 g u+2 3 f+3 9+az 1s5+2y 6+c 4+8 8+9 4+1 3mq+19 3+m
f3+4 4+5 9+7 3+6 v+3 45+2 cc+2c 2+1y 2+1 3 3+1 3+3 2+b 2 2+6 2+1s 2+3 3+7 2+6 2+r 2+3 2+4 2 4+6
2+9f 3+o 2+o 2+u 2+o 2+u 2+o 2+u 2+o 2+u 2+o 2+7 3+1d e9+1i 5+1d 9 f n+4 2+e up+u 7+5 5y+6 2+g 3+6
2+1 2+4 6+1p y 35+18 4+d 3+9 5 8y+u i+1l d3+15 kn+6 2+3 2+1 2+e 2+5g c+6 16+23 5+9 x3+3 2+q 2+1 2 3
2+9 2+3 2 2 7 5 2 2 2+2 2+1 2 3 2 2 2 2 2+1 2 3+3 2+6 2+3 2+3 2 2+9 2+g 6+2 2+4 2+g 2lx+9 sn+wyn
x+37d 7+65 3+4g1 f+5rk 2e8+f1 15v+3t6 6+38f f9e9+6n
]],
["ideo"] = "ideographic",
["ideographic"] = [[
9hi+1 q+8 f+2 qu+533 1t+g73 hkx+a5 3+2x n4b s+4qf 9+yd 17+8 76w+az f7p+wyn x+37d 7+65 3+4g1 f+5rk
2e8+f1 15v+3t6 6+38f
]],
["ids"] = "idstart",
["idsb"] = "idsbinaryoperator",
["idsbinaryoperator"] = "9gw+1 3+7 ",
["idst"] = "idstrinaryoperator",
["idstart"] = [[
1t+p 7+p 1c b 5 6+m 2+u 2+cp 5+b f+4 8 2 3m+4 2+1 3+3 2 7 2+2 2 2+j 2+2a 2+3u 9+4l 2+11 3 7+14 20+q
5+3 1a+16 10+1 2+2q 2 g+1 8+1 b+2 3 h 2+t u+2g c p+w a+1 5 6+l 5 a 4 o+o 8+a 6+n 2+5 i+15 1n+1h 4 j
8+9 g+f 5+7 3+1 3+l 2+6 2 4+3 4 h e+1 2+2 f+1 b 9+5 5+1 3+l 2+6 2+1 2+1 2+1 w+3 2 k+2 h+8 2+2 2+l
2+6 2+1 2+4 4 j g+1 o c+7 3+1 3+l 2+6 2+1 2+4 4 v+1 2+2 g i 2+5 4+2 2+3 4+1 2 2+1 4+1 4+2 4+b n
1h+7 2+2 2+m 2+f 4 r+2 3 3+1 v 5+7 2+2 2+m 2+9 2+4 4 w+1 2+1 g+1 i+8 2+2 2+14 3 h 6+2 9+2 p+5 6+h
4+n 2+8 2 3+6 1n+1b 2+1 d+6 1n+1 2 2+4 2+n 2 2+9 2+1 a 3+4 2 m+3 x 1s+7 2+z s+4 38+16 l h+5 5+3 4
4+1 8+2 5+c d i+11 2 6 3+16 2+98 2+3 3+6 2 2+3 3+14 2+3 3+w 2+3 3+6 2 2+3 3+e 2+1k 2+3 3+1u 12+f
h+2d 3+5 4+h7 3+g 2+p 6+22 4+a 8+h e+i f+h f+c 2+2 g+1f 10 5 1w+2g 8+14 2 6+1x b+u 1e+t 3+4 c+17
5+p 1j+m a+1g 2b 2m+1a i+7 1j+t e+1 b+17 r+z 16+2 b+z 3+8 8+16 3+2 16+3 2+5 2+1 4 6+5b 1t+7p 3+5
3+11 3+5 3+7 2 2 2 2+u 3+1g 2+6 2 4+2 2+6 4+3 3+5 5+c 6+2 2+6 39 e h+c 2u 5 3+9 2 3+5 7 2 2 2+f 3+3
6+4 5 i+14 22g+6c 7+3 4+1 d+11 2 6 3+1j 8 h+m a+6 2+6 2+6 2+6 2+6 2+6 2+6 2+6 fb+2 q+8 8+4 3+4 5+2d
5+4 2+2h 2+3 6+16 2+2l i+v 1d+f e9+533 1t+h3g 1w+19 3+7g 4+f b+1 l+1a h+u 3+27 14+8 3+2u 3+1r 6+1 2
2+4 p+f 2+2 2+3 2+m u+1f f+1d 1r+5 4 2+1 c+r b+m q+s 8+1a t h+4 2+9 b+4 2+14 o+2 2+7 l+m 4 4+1d 2
4+1 3+4 3 2 p+2 3+a 8+2 d+5 3+5 3+5 a+6 2+6 2+16 2+d 7+36 u+8mb d+m 5+1c 6it+a5 3+2x 13+6 d+4 6 2+9
2+c 2+4 2 2+1 2+1 2+2z y+a2 j+1r 3+1h 15+b 39+4 2+3q 11+p 7+p c+2g 4+5 3+5 3+5 3+2 10+b 2+p 2+i 2+1
2+e 3+d z+3e 1y+1g 7g+s 4+1c 1c+v e+t 6+11 b+t 3+z 5+7 2+4 17+4d j+z 5+z 5+13 9+1f d+a 2+e 2+6 2+1
2+a 2+e 2+6 2+1 1w+8m a+l b+7 p+5 2+15 2+8 1y+5 3 2+17 2+1 4 3+m b+m a+u 1u+i 2+1 b+l b+p 1z+1j 7+1
1t g+3 2+2 2+s 17+s 4+s 10+7 2+r s+1h b+l b+i e+h 33+20 1k+1e e+1e e+z 9p+15 7+1 27+s b 9+l 17+h
1b+k s+m d+1g 1m+1 3 e+18 x+o r+z u 3 9+y 4 d+1b f+3 m 2 10+h 2+o k+1 1s+6 2 2+3 2+e 2+9 8+1a 13+7
3+1 3+l 2+6 2+1 2+4 4 j d+4 4f+1g j+3 l+2 v+1b l+1 2 55+1a 16+3 11+1b l 1o+16 e 20+q 12+6 56+17
39+1r w+7 3 3+7 2+1 2+n g 2 2n+7 3+12 h 2 t b+13 8 m c+19 k j+20 7c+8 2+10 i 1e+t 35+6 2+1 2+11 m
q+5 2+1 2+v f 94+i g 2+c 2+x 3h 28+pl 2v+32 i+5f 219+2o g+tr i+5 33u+g6 6nu+fs 8+u i+26 i+t j+1b
h+3 w+k 6+i j5+1r 3l+22 6 1v+c 1t+1 2 t+4qf 9+yd 17+8 6w8+3 2+6 2+1 2+82 g u+2 3 f+3 9+az 1s5+2y
6+c 4+8 8+9 4mf+2c 2+1y 2+1 3 3+1 3+3 2+b 2 2+6 2+1s 2+3 3+7 2+6 2+r 2+3 2+4 2 4+6 2+9f 3+o 2+o 2+u
2+o 2+u 2+o 2+u 2+o 2+u 2+o 2+7 1f9+u 7+5 7a+1p 43+18 b+6 h 8y+t j+17 dh+r l1+6 2+3 2+1 2+e 2+5g
1o+1v 8 xh+3 2+q 2+1 2 3 2+9 2+3 2 2 7 5 2 2 2+2 2+1 2 3 2 2 2 2 2+1 2 3+3 2+6 2+3 2+3 2 2+9 2+g
6+2 2+4 2+g 3et+wyn x+37d 7+65 3+4g1 f+5rk 2e8+f1 15v+3t6 6+38f
]],
["idstrinaryoperator"] = "9gy+1 ",
["joinc"] = "joincontrol",
["joincontrol"] = "6bw+1 ",
["loe"] = "logicalorderexception",
["logicalorderexception"] = "2tc+4 3g+4 25t+2 3 smz+1 3 2+1 ",
["lower"] = "lowercase",
["lowercase"] = [[
2p+p 1c b 5 11+n 2+7 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2+1 2 2 2 2 2 2 2 2+1 2
2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 3 2 2+2 3 2 3 4+1 5 3 4+2 3 3 2 2 3 2+1 2 3 4 2 3+1 3+2
7 3 3 2 2 2 2 2 2 2 2+1 2 2 2 2 2 2 2 2 2+1 3 2 4 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2+6 3 3+1 2 5 2 2 2 2+1w 2+z 8+1 v+4 2p 18 2 4 3+3 j s+y 2+1 4+2 2 2 2 2 2 2 2 2 2 2 2 2+4 2
3 3+1 1g+1b 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 a 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
3 2 2 2 2 2 2+1 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 1d+14 288+16 2+3 l5+5 1oj+8 3c+5b 1u 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2+8
2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2+8
9+5 b+7 9+7 9+5 b+7 9+7 9+d 3+7 9+7 9+7 9+4 2+1 7 4+2 2+1 9+3 3+1 9+7 b+2 2+1 3e e h+c 32 4+1 4 s 5
5 3+1 9+3 5 y+f 5 ng+p 1fr+1b 2 4+1 2 2 2 5 2+1 2+7 4 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2+1 8 2 5 d+11 2 6 nx0 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 2 2 2 k 2 2 2 2 2 2 2 2 2 2 2 2 2+2 3q 2 2 2 2 2 2+2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 2 2 2 2 2 2 2 2+9 2 2 3 2 2 2 2 5 2 3 2+2 2 2 2 2 2 2 2 2 2 2 6 6 2 2 2 2 2 2 2 5 2 7 2
2 2 2 p+2 2 2+2 mu+16 2+d 7+27 fnl+6 d+4 tm+p y6+13 3t+z 4c+a 2+e 2+6 2+1 ck 3+2 2+15 2+8 zq+1e
2by+v gw1+v k2j+p r+6 2+h r+p r+3 2 2+6 2+a r+p r+p r+p r+p r+p r+p r+p r+p r+r t+o 2+5 r+o 2+5 r+o
2+5 r+o 2+5 r+o 2+5 2 1f9+9 2+j 7+5 7a+1p 1px+x
]],
["math"] = [[
17 h+2 w u 2 1a 5 12 w k9+2 3 r+1 3+2 eo+2 55a s+2 c 4 e f+3 m+4 c+4 1u+c 5 4+1 5+4 j 5 3+9 2 3+5 7
4+1 3+1 2+2 2+5 4+d 2 1x+n 2+5 2+1 5+1 5+v 2 7+1 f+7f 9+3 l+1 2j v+q 2 p c+6 ce+1 d+9 5+5 5+1 3+1
4+4 f 2 3+5 c+7 6+1 1m 2 u+3 a+2 9d+1r 75+e7 1d+k 3+5 1525 mw+5 2 4j h+2 u 2 u 2 3o 7+3 15w4+2c
2+1y 2+1 3 3+1 3+3 2+b 2 2+6 2+1s 2+3 3+7 2+6 2+r 2+3 2+4 2 4+6 2+9f 3+83 3+1d 4ch+3 2+q 2+1 2 3
2+9 2+3 2 2 7 5 2 2 2+2 2+1 2 3 2 2 2 2 2+1 2 3+3 2+6 2+3 2+3 2 2+9 2+g 6+2 2+4 2+g 1h+1
]],
["nchar"] = "noncharactercodepoint",
["noncharactercodepoint"] = [[
1e4w+v en+1 1ekf+1 1ekf+1 1ekf+1 1ekf+1 1ekf+1 1ekf+1 1ekf+1 1ekf+1 1ekf+1 1ekf+1 1ekf+1 1ekf+1
1ekf+1 1ekf+1 1ekf+1 1ekf+1
]],
["oalpha"] = "otheralphabetic",
["odi"] = "otherdefaultignorablecodepoint",
["ogrext"] = "othergraphemeextend",
["oidc"] = "otheridcontinue",
["oids"] = "otheridstart",
["olower"] = "otherlowercase",
["omath"] = "othermath",
["otheralphabetic"] = [[
n9 h7+d 2 2+1 2+1 2 21+a 1d+c 2+6 h 2u+6 5+3 3+1 5 10 v+f 2v+a 2u+1 4+8 2+2 2+3 4o+b 4+6 7+j 1j+1
3+e 2+1 6+2 b+1 u+2 1n+6 3+1 3+1 b b+1 u+2 1n+4 5+1 3+1 5 v+1 4 c+2 1n+7 2+2 2+1 m+1 n+2 5+2 1n+6
3+1 3+1 a+1 b+1 v 1o+4 4+2 2+2 b 15+4 1m+6 2+2 2+2 9+1 c+1 u+2 1n+6 2+2 2+2 9+1 c+1 g d+3 1n+6 2+2
2+2 b b+1 u+2 24+5 2 2+7 j+1 1q 3+6 j 2s 3+5 2+1 h 4k+i a+a 2+z 33+b 2 3+3 o+3 5+2 2+2 3+6 4+3 e+b
2 b+3 19x+1 v+1 v+1 v+1 1v+i 59+1 z 3b+b 5+8 67+4 1m+9 3+j 23+1 c+2 1e+4 1d+e 1p+2 v+8 3+1 1m+a
1f+i c1+d 1c2+1f 1rr+v nsl+7 z+1 9v 9 o+4 2h+1 1f+f 2 1m 13+4 t+b 1a+3 1d+b 12 1w+d d 9+1 1a+2 1f
2+2 3+1 6 19+4 6 6m+7 fn8 1nc+4 1af+2 2+1 6+3 lx+3 as+1 9g+2 1i+d 1a+1 c+2 1a+8 a 1q+2 11+b j+1
1m+2 1d+c f+1 2l+8 3 7 3 4e+9 o+3 1n+6 3+1 3+1 b b+1 5u+c 2+2 2z+h 6m+6 3+6 u+1 2b+e 2 2z+a 2w+d
76+c 6w+5 2+1 3+1 4 2 3z+6 3+5 5 t+9 17+4 2+3 j+a 1b+d bc+7 2+6 2c+l 2+d 3f+5 4 2+1 2+2 2 4 1v+4
2+1 2+3 9p+3 a+1 2 1d+6 4+2 ftb 2+1i 8+3 2m+1 f59 6zm+6 2+g 3+6 2+1 2+4 2t 1q0 1k9+p 7+p 7+p
]],
["otherdefaultignorablecodepoint"] = [[
nj 2s0+1 190+1 1ps 3cv 14qk 28+8 i9e0 2+t 2p+3j 6p+2rz
]],
["othergraphemeextend"] = [[
1xa p 9z p 2v p 6j j+1 2w p 3c g 2mu yf 36q+1 14z3+1 3vj p 9l d 6q ox 10dx 9+4 h41a+2n
]],
["otheridcontinue"] = "53 k0 34y+8 19l ",
["otheridstart"] = "4ud+1 1oy m 31p+1 ",
["otherlowercase"] = [[
4q g dy+8 8+1 v+4 2p 1h 2o2 2eo+1q e z+10 j6 e h+c 5w+f nl+p 1hv+1 o4f+1 5v 3m+2 4+1 o3+3 a i6v 3+2
2+15 2+8 16ra+1p
]],
["othermath"] = [[
2m oi+2 3 r+1 3+1 5k1 s+2 c x+3 p+1 f+1 1u+c 5 4+1 5+4 j 5 3+9 2 4+4 7 4+1 3+1 2+2 2+5 4+3 6+4 24+4
3+3 2+1 2+1 2 2+4 3+1 5+1 5+h 3+1 2 2+6 2 7+1 83+3 4p+1 2 p i ce+1 d+8 6+4 6+1 3+1 4+4 f 2 3+5 p+1
1m 2 u+3 a+1 9j+1 w+9 b8+l 1s+3 x+1 15yc 2 5 5w 2 160y+2c 2+1y 2+1 3 3+1 3+3 2+b 2 2+6 2+1s 2+3 3+7
2+6 2+r 2+3 2+4 2 4+6 2+9f 3+o 2+o 2+u 2+o 2+u 2+o 2+u 2+o 2+u 2+o 2+7 3+1d 4ch+3 2+q 2+1 2 3 2+9
2+3 2 2 7 5 2 2 2+2 2+1 2 3 2 2 2 2 2+1 2 3+3 2+6 2+3 2+3 2 2+9 2+g 6+2 2+4 2+g
]],
["otheruppercase"] = "6lc+f nb+p 2ixt+p 7+p 7+p ",
["oupper"] = "otheruppercase",
["patsyn"] = "patternsyntax",
["patternsyntax"] = [[
x+e b+6 r+3 2 r+3 z+6 2 2+1 2 2+1 5 5 4 o w 655+n 9+e 3+i 2+9 8i+jz 4h+hh v+vf e9+3j aq+2 5+o g
14i6+1 7a+1
]],
["patternwhitespace"] = "9+4 j 2t 689+1 p+1 ",
["patws"] = "patternwhitespace",
["pcm"] = "prependedconcatenationmark",
["prependedconcatenationmark"] = "16o+5 60 1e ap+1 29 1g4b g ",
["qmark"] = "quotationmark",
["quotationmark"] = [[
y 5 3o g 671+7 q+1 2rs cq+3 e+2 14pu+3 5a 5 2j+1
]],
["radical"] = "96o+p 2+2g d+5x ",
["regionalindicator"] = "2qcm+p ",
["ri"] = "regionalindicator",
["sd"] = "softdotted",
["sentenceterminal"] = [[
x d h 11m 44+2 51 18+2 6v 1q 2 4+1 86+1 1d1+1 lz 5+1 li 5j+1 5p 6 8r+1 9v+3 4v+1 3+1 u+1 59+1 1u+1
ql+1 a+2 2qt e n+1 by n3x 7j+1 6c 4 an+1 2f+1 2o 49+1 44+2 41+1 6y g9z 4+1 4q d h 1u 25x+1 zi+4
19+3 5a+1 3a+3 3k+2 3m+1 7 h+1 2h+1 2+1 31 bm+1 ae+1 6+e 2y+1 6y+2 ee 2 70+1 2g+1 bp+1 j9+1 23+1
eui+1 3q 1u+1 c no fev 5wp
]],
["softdotted"] = [[
2x+1 5h 7u v 1h l 8x 2r 2 4y2 1g e 4 3p 4e bq 5z+1 27n 2bom+1 1f+1 1f+1 1f+1 1f+1 1f+1 1f+1 1f+1
1f+1 1f+1 1f+1 1f+1 1f+1 1on 8i+1 r
]],
["space"] = "whitespace",
["sterm"] = "sentenceterminal",
["term"] = "terminalpunctuation",
["terminalpunctuation"] = [[
x b 2 c+1 4 n3 9 ea 1m 21 f 2+2 51 18+a 2 6k+1 1j+e w 7a+1 z9+1 4t 5+5 8o+1 ly+7 li 3h+2 20+1 4e+2
4 14+3 3+1 8r+1 9v+3 4v+1 2+2 u+1 59+4 1r+1 ql+1 a+2 2qt e 5 b 2+1 4+1 bx+1 n3w+1 7i+2 6c+4 an+1
2f+1 2o 48+2 44+2 3k h+1 6y g9x+2 2+3 4q b 2 c+1 4 1u 3 u3 1d w7 5k 8n+1 49+5 1x+5 2i+3 qh+4 19+3
5a+6 35+3 3k+2 3m+1 7 h+1 2h+4 31 bm+2 d+1 9z+3 4+e 2y+1 6y+2 ee 2 70+1 2g+1 5+1 bj+2 1a hy+1 23+1
10s+4 dtm+1 3q 1u+2 b nn+1 fev 5wo+3
]],
["uideo"] = "unifiedideograph",
["unifiedideograph"] = [[
a9s+533 1t+g73 hsf+1 2 2+1 b 2 2+1 3+2 1fpz+wyn x+37d 7+65 3+4g1 f+5rk 3z4+3t6 6+38f
]],
["upper"] = "uppercase",
["uppercase"] = [[
1t+p 2u+m 2+6 y 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 3 2 2 2 2 2 2 2 3 2 2 2 2 2 2
2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2+1 2 2 4+1 2 2+1 2+2 3+3 2+1 2+2 4+1 2+1 2 2 2+1 2 3 2+1 2+2 2 2+1
4 8 3 3 3 2 2 2 2 2 2 2 3 2 2 2 2 2 2 2 2 3 3 2+2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 8+1 2+1 3 2+3 2 2 2 2 82 2 4 9 7 2+2 2 2+1 2+g 2+8 10 3+2 4 2 2 2 2 2 2 2 2 2 2 2 6 3 2+1
3+1e 1d 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 a 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2+1 2
2 2 2 2 2 3 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 3+11 28a+11 2 6 k3+2d 1p7+16 3+2 8x 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 a 2 2 2 2
2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 a+7 9+5 b+7
9+7 9+5 c 2 2 2 9+7 21+3 d+3 d+3 d+4 c+3 7b 5 4+2 3+2 3 4+4 7 2 2 2+3 3+3 b+1 6 r+f k mr+p 1f5+1b
1d 2+2 3 2 2 2+3 2 3 9+2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 2 2 2 2 2 2 9 2 5 nym 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 k 2 2 2 2 2 2 2 2 2 2
2 2 2 3s 2 2 2 2 2 2 4 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 b 2 2+1 2 2 2 2
5 2 3 2 4 2 2 2 2 2 2 2 2 2 2+4 2+4 2 2 2 2 2 2 2 2+3 2 7 6 2 t h7w+p xy+13 3t+z 4d+a 2+e 2+6 2+1
1d7+1e 2cu+v gw1+v k2p+p r+p r+p r 2+1 3 3+1 3+3 2+7 r+p r+1 2+3 3+7 2+6 s+1 2+3 2+4 2 4+6 s+p r+p
r+p r+p r+p r+p v+o y+o y+o y+o y+o y 3ee+x 1lb+p 7+p 7+p
]],
["variationselector"] = "4qz+2 2 19f5+f i9yp+6n ",
["vs"] = "variationselector",
["whitespace"] = "9+4 j 2t r 4bk 1vk+a u+1 6 1c 335 ",
["wspace"] = "whitespace",
["xidc"] = "xidcontinue",
["xidcontinue"] = [[
1c+9 8+p 5 2+p 1c b 2 3 6+m 2+u 2+cp 5+b f+4 8 2 i+38 2+1 4+2 2 7+4 2 2+j 2+2a 2+3u 2+4 3+4l 2+11 3
7+14 9+18 2 2+1 2+1 2 9+q 5+3 u+a 6+21 5+2t 2+7 3+9 2+i 3 h+1m 3+2s f+1h 5 3 3+19 j+r 5+a 6+n 2+5
a+21 2+3k 3+9 2+i 2+7 3+1 3+l 2+6 2 4+3 3+8 3+1 3+3 9 5+1 2+4 3+b b 2 3+2 2+5 5+1 3+l 2+6 2+1 2+1
2+1 3 2+4 5+1 3+2 4 8+3 2 8+f c+2 2+8 2+2 2+l 2+6 2+1 2+4 3+9 2+2 2+2 3 g+3 3+9 a+6 2+2 2+7 3+1 3+l
2+6 2+1 2+4 3+8 3+1 3+2 8+2 5+1 2+4 3+9 2 h+1 2+5 4+2 2+3 4+1 2 2+1 4+1 4+2 4+b 5+4 4+2 2+3 3 7 f+9
h+c 2+2 2+m 2+f 3+8 2+2 2+3 8+1 2+2 3 3+3 3+9 h+3 2+7 2+2 2+m 2+9 2+4 3+8 2+2 2+3 8+1 7+1 2+3 3+9
2+2 d+c 2+2 2+1e 2+2 2+4 6+3 8+4 3+9 b+5 2+2 2+h 4+n 2+8 2 3+6 4 5+5 2 2+7 7+9 3+1 e+1l 6+e 2+9
14+1 2 2+4 2+n 2 2+m 3+4 2 2+6 2+9 3+3 x o+1 7+9 c 2 2 5+9 2+z 5+j 2+h 2+z a 1m+21 7+25 3+11 2 6
3+16 2+98 2+3 3+6 2 2+3 3+14 2+3 3+w 2+3 3+6 2 2+3 3+e 2+1k 2+3 3+1u 3+2 a+8 f+f h+2d 3+5 4+h7 3+g
2+p 6+22 4+a 8+l a+l c+j d+c 2+2 2+1 d+2b 4 5+1 3+9 y+2 2+a 7+2g 8+16 6+1x b+u 2+b 5+b b+13 3+4
c+17 5+p 7+a 12+r 5+1q 2+s 3+a 7+9 e 9+d 2+f 1e+24 4+9 i+8 d+37 d+1j 9+9 4+1c 3+8 8+16 3+2 h+2 2+12
6+et 3+5 3+11 3+5 3+7 2 2 2 2+u 3+1g 2+6 2 4+2 2+6 4+3 3+5 5+c 6+2 2+6 1v+1 k t e h+c 1g+c 5 4+b i
5 3+9 2 3+5 7 2 2 2+f 3+3 6+4 5 i+14 22g+6c 7+8 d+11 2 6 3+1j 8 g+n a+6 2+6 2+6 2+6 2+6 2+6 2+6 2+6
2+v ee+2 q+e 2+4 3+4 5+2d 3+1 3+2 2+2h 2+3 6+16 2+2l i+v 1d+f e9+533 1t+h3g 1w+19 3+7g 4+r l+1b 5+9
2+36 12+8 3+2u 3+1r 6+1 2 2+4 p+1h 5 k+1f d+1x b+9 7+n 4 2+1c 3+z d+s 4+1s f+a 7+u 2+1i a+d 3+9 7+m
4+20 p+2 3+f 3+4 b+5 3+5 3+5 a+6 2+6 2+16 2+d 7+3e 2+1 3+9 7+8mb d+m 5+1c 6it+a5 3+2x 13+6 d+4 6+b
2+c 2+4 2 2+1 2+1 2+2z y+3u 7+61 j+1r 3+1h 15+9 7+f h+f 4+1 p+2 y 2 4 2 2 2 2+3h k+9 8+p 5 2+p c+2g
4+5 3+5 3+5 3+2 10+b 2+p 2+i 2+1 2+e 3+d z+3e 1y+1g 3t 3n+s 4+1c g w+v e+t 6+16 6+t 3+z 5+7 2+4
17+4d 3+9 7+z 5+z 5+13 9+1f d+a 2+e 2+6 2+1 2+a 2+e 2+6 2+1 1w+8m a+l b+7 p+5 2+15 2+8 1y+5 3 2+17
2+1 4 3+m b+m a+u 1u+i 2+1 b+l b+p 1z+1j 7+1 1t+3 2+1 6+7 2+2 2+s 3+2 5 x+s 4+s 10+7 2+t q+1h b+l
b+i e+h 33+20 1k+1e e+1e e+13 9+9 93+15 2+1 4+1 24+v b 9+w w+l 17+k s+m a+1y w+f a+1n 8 e+o 8+9
7+1g 2+9 5+3 9+z 3 a+1w 5+3 2+c 2 10+h 2+10 7+3 1r+6 2 2+3 2+e 2+9 8+1m 6+9 7+3 2+7 3+1 3+l 2+6 2+1
2+4 2+9 3+1 3+2 3 7 6+6 3+6 4+4 3w+22 6+9 5+3 v+1x 2 9+9 4n+1h 3+8 o+5 z+1s 4 c+9 13+1k 8+9 1j+q
3+e 5+9 7+6 56+1m 2u+21 m+7 3 3+7 2+1 2+t 2+1 3+8 d+9 1z+7 3+19 3+7 2+1 s+1q 9 9+21 4 j+20 7c+8
2+18 2+8 g+9 p+t 3+l 2+d 22+6 2+1 2+17 4 2+1 2+8 9+9 7+5 2+1 2+10 2+1 2+5 8+9 8n+m a+g 2+14 4+4 e+9
2f 28+pl 2v+32 i+5f 219+2o g+tr h+l 33f+g6 6nu+fs 8+u 2+9 7+26 2+9 7+t 3+4 c+1i a+3 d+9 a+k 6+i
j5+1r 3l+22 5+1k 8+g 1t+1 2+1 c+1 f+4qf 9+yd 17+8 6w8+3 2+6 2+1 2+82 g u+2 3 f+3 9+az 1s5+2y 6+c
4+8 8+9 4+1 3mq+19 3+m f3+4 4+5 9+7 3+6 v+3 45+2 cc+2c 2+1y 2+1 3 3+1 3+3 2+b 2 2+6 2+1s 2+3 3+7
2+6 2+r 2+3 2+4 2 4+6 2+9f 3+o 2+o 2+u 2+o 2+u 2+o 2+u 2+o 2+u 2+o 2+7 3+1d e9+1i 5+1d 9 f n+4 2+e
up+u 7+5 5y+6 2+g 3+6 2+1 2+4 6+1p y 35+18 4+d 3+9 5 8y+u i+1l d3+15 kn+6 2+3 2+1 2+e 2+5g c+6
16+23 5+9 x3+3 2+q 2+1 2 3 2+9 2+3 2 2 7 5 2 2 2+2 2+1 2 3 2 2 2 2 2+1 2 3+3 2+6 2+3 2+3 2 2+9 2+g
6+2 2+4 2+g 2lx+9 sn+wyn x+37d 7+65 3+4g1 f+5rk 2e8+f1 15v+3t6 6+38f f9e9+6n
]],
["xids"] = "xidstart",
["xidstart"] = [[
1t+p 7+p 1c b 5 6+m 2+u 2+cp 5+b f+4 8 2 3m+4 2+1 4+2 2 7 2+2 2 2+j 2+2a 2+3u 9+4l 2+11 3 7+14 20+q
5+3 1a+16 10+1 2+2q 2 g+1 8+1 b+2 3 h 2+t u+2g c p+w a+1 5 6+l 5 a 4 o+o 8+a 6+n 2+5 i+15 1n+1h 4 j
8+9 g+f 5+7 3+1 3+l 2+6 2 4+3 4 h e+1 2+2 f+1 b 9+5 5+1 3+l 2+6 2+1 2+1 2+1 w+3 2 k+2 h+8 2+2 2+l
2+6 2+1 2+4 4 j g+1 o c+7 3+1 3+l 2+6 2+1 2+4 4 v+1 2+2 g i 2+5 4+2 2+3 4+1 2 2+1 4+1 4+2 4+b n
1h+7 2+2 2+m 2+f 4 r+2 3 3+1 v 5+7 2+2 2+m 2+9 2+4 4 w+1 2+1 g+1 i+8 2+2 2+14 3 h 6+2 9+2 p+5 6+h
4+n 2+8 2 3+6 1n+1b 2 e+6 1n+1 2 2+4 2+n 2 2+9 2 b 3+4 2 m+3 x 1s+7 2+z s+4 38+16 l h+5 5+3 4 4+1
8+2 5+c d i+11 2 6 3+16 2+98 2+3 3+6 2 2+3 3+14 2+3 3+w 2+3 3+6 2 2+3 3+e 2+1k 2+3 3+1u 12+f h+2d
3+5 4+h7 3+g 2+p 6+22 4+a 8+h e+i f+h f+c 2+2 g+1f 10 5 1w+2g 8+14 2 6+1x b+u 1e+t 3+4 c+17 5+p
1j+m a+1g 2b 2m+1a i+7 1j+t e+1 b+17 r+z 16+2 b+z 3+8 8+16 3+2 16+3 2+5 2+1 4 6+5b 1t+7p 3+5 3+11
3+5 3+7 2 2 2 2+u 3+1g 2+6 2 4+2 2+6 4+3 3+5 5+c 6+2 2+6 39 e h+c 2u 5 3+9 2 3+5 7 2 2 2+f 3+3 6+4
5 i+14 22g+6c 7+3 4+1 d+11 2 6 3+1j 8 h+m a+6 2+6 2+6 2+6 2+6 2+6 2+6 2+6 fb+2 q+8 8+4 3+4 5+2d 7+2
2+2h 2+3 6+16 2+2l i+v 1d+f e9+533 1t+h3g 1w+19 3+7g 4+f b+1 l+1a h+u 3+27 14+8 3+2u 3+1r 6+1 2 2+4
p+f 2+2 2+3 2+m u+1f f+1d 1r+5 4 2+1 c+r b+m q+s 8+1a t h+4 2+9 b+4 2+14 o+2 2+7 l+m 4 4+1d 2 4+1
3+4 3 2 p+2 3+a 8+2 d+5 3+5 3+5 a+6 2+6 2+16 2+d 7+36 u+8mb d+m 5+1c 6it+a5 3+2x 13+6 d+4 6 2+9 2+c
2+4 2 2+1 2+1 2+2z y+3u 7+61 j+1r 3+1h 15+9 3c 2 4 2 2 2 2+3h 11+p 7+p c+1j 3+u 4+5 3+5 3+5 3+2
10+b 2+p 2+i 2+1 2+e 3+d z+3e 1y+1g 7g+s 4+1c 1c+v e+t 6+11 b+t 3+z 5+7 2+4 17+4d j+z 5+z 5+13 9+1f
d+a 2+e 2+6 2+1 2+a 2+e 2+6 2+1 1w+8m a+l b+7 p+5 2+15 2+8 1y+5 3 2+17 2+1 4 3+m b+m a+u 1u+i 2+1
b+l b+p 1z+1j 7+1 1t g+3 2+2 2+s 17+s 4+s 10+7 2+r s+1h b+l b+i e+h 33+20 1k+1e e+1e e+z 9p+15 7+1
27+s b 9+l 17+h 1b+k s+m d+1g 1m+1 3 e+18 x+o r+z u 3 9+y 4 d+1b f+3 m 2 10+h 2+o k+1 1s+6 2 2+3
2+e 2+9 8+1a 13+7 3+1 3+l 2+6 2+1 2+4 4 j d+4 4f+1g j+3 l+2 v+1b l+1 2 55+1a 16+3 11+1b l 1o+16 e
20+q 12+6 56+17 39+1r w+7 3 3+7 2+1 2+n g 2 2n+7 3+12 h 2 t b+13 8 m c+19 k j+20 7c+8 2+10 i 1e+t
35+6 2+1 2+11 m q+5 2+1 2+v f 94+i g 2+c 2+x 3h 28+pl 2v+32 i+5f 219+2o g+tr i+5 33u+g6 6nu+fs 8+u
i+26 i+t j+1b h+3 w+k 6+i j5+1r 3l+22 6 1v+c 1t+1 2 t+4qf 9+yd 17+8 6w8+3 2+6 2+1 2+82 g u+2 3 f+3
9+az 1s5+2y 6+c 4+8 8+9 4mf+2c 2+1y 2+1 3 3+1 3+3 2+b 2 2+6 2+1s 2+3 3+7 2+6 2+r 2+3 2+4 2 4+6 2+9f
3+o 2+o 2+u 2+o 2+u 2+o 2+u 2+o 2+u 2+o 2+7 1f9+u 7+5 7a+1p 43+18 b+6 h 8y+t j+17 dh+r l1+6 2+3 2+1
2+e 2+5g 1o+1v 8 xh+3 2+q 2+1 2 3 2+9 2+3 2 2 7 5 2 2 2+2 2+1 2 3 2 2 2 2 2+1 2 3+3 2+6 2+3 2+3 2
2+9 2+g 6+2 2+4 2+g 3et+wyn x+37d 7+65 3+4g1 f+5rk 2e8+f1 15v+3t6 6+38f
]],
},
blk = {
["adlam"] = "2olc+2n ",
["aegeannumbers"] = "1erk+1r ",
["ahom"] = "1j40+27 ",
["alchemical"] = "alchemicalsymbols",
["alchemicalsymbols"] = "2rcw+3j ",
["alphabeticpf"] = "alphabeticpresentationforms",
["alphabeticpresentationforms"] = "1dkw+27 ",
["anatolianhieroglyphs"] = "1s00+hr ",
["ancientgreekmusic"] = "ancientgreekmusicalnotation",
["ancientgreekmusicalnotation"] = "2k1s+27 ",
["ancientgreeknumbers"] = "1etc+27 ",
["ancientsymbols"] = "1evk+1r ",
["arabic"] = "16o+73 ",
["arabicexta"] = "arabicextendeda",
["arabicextb"] = "arabicextendedb",
["arabicextc"] = "arabicextendedc",
["arabicextendeda"] = "1pc+2n ",
["arabicextendedb"] = "1o0+1b ",
["arabicextendedc"] = "1hhc+1r ",
["arabicmath"] = "arabicmathematicalalphabeticsymbols",
["arabicmathematicalalphabeticsymbols"] = "2pkw+73 ",
["arabicpfa"] = "arabicpresentationformsa",
["arabicpfb"] = "arabicpresentationformsb",
["arabicpresentationformsa"] = "1dn4+j3 ",
["arabicpresentationformsb"] = "1e9c+3z ",
["arabicsup"] = "arabicsupplement",
["arabicsupplement"] = "1g0+1b ",
["armenian"] = "10w+2n ",
["arrows"] = "6mo+33 ",
["ascii"] = "basiclatin",
["avestan"] = "1gqo+1r ",
["balinese"] = "5c0+3j ",
["bamum"] = "www+2n ",
["bamumsup"] = "bamumsupplement",
["bamumsupplement"] = "1z40+fz ",
["basiclatin"] = "0+3j ",
["bassavah"] = "1zo0+1b ",
["batak"] = "5hc+1r ",
["bengali"] = "1vk+3j ",
["bhaiksuki"] = "1k3k+33 ",
["blockelements"] = "7eo+v ",
["bopomofo"] = "9og+1b ",
["bopomofoext"] = "bopomofoextended",
["bopomofoextended"] = "9sw+v ",
["boxdrawing"] = "7b4+3j ",
["brahmi"] = "1hq8+3j ",
["braille"] = "braillepatterns",
["braillepatterns"] = "7wg+73 ",
["buginese"] = "54w+v ",
["buhid"] = "4lc+v ",
["byzantinemusic"] = "byzantinemusicalsymbols",
["byzantinemusicalsymbols"] = "2jnk+73 ",
["canadiansyllabics"] = "unifiedcanadianaboriginalsyllabics",
["carian"] = "1f34+1r ",
["caucasianalbanian"] = "1flc+1r ",
["chakma"] = "1hxc+27 ",
["cham"] = "xkw+2n ",
["cherokee"] = "3vk+2n ",
["cherokeesup"] = "cherokeesupplement",
["cherokeesupplement"] = "xv4+27 ",
["chesssymbols"] = "2ry8+33 ",
["chorasmian"] = "1ho0+1b ",
["cjk"] = "cjkunifiedideographs",
["cjkcompat"] = "cjkcompatibility",
["cjkcompatforms"] = "cjkcompatibilityforms",
["cjkcompatibility"] = "a2o+73 ",
["cjkcompatibilityforms"] = "1e7k+v ",
["cjkcompatibilityideographs"] = "1d6o+e7 ",
["cjkcompatibilityideographssupplement"] = "464g+f3 ",
["cjkcompatideographs"] = "cjkcompatibilityideographs",
["cjkcompatideographssup"] = "cjkcompatibilityideographssupplement",
["cjkexta"] = "cjkunifiedideographsextensiona",
["cjkextb"] = "cjkunifiedideographsextensionb",
["cjkextc"] = "cjkunifiedideographsextensionc",
["cjkextd"] = "cjkunifiedideographsextensiond",
["cjkexte"] = "cjkunifiedideographsextensione",
["cjkextf"] = "cjkunifiedideographsextensionf",
["cjkextg"] = "cjkunifiedideographsextensiong",
["cjkexth"] = "cjkunifiedideographsextensionh",
["cjkradicalssup"] = "cjkradicalssupplement",
["cjkradicalssupplement"] = "96o+3j ",
["cjkstrokes"] = "9ts+1b ",
["cjksymbols"] = "cjksymbolsandpunctuation",
["cjksymbolsandpunctuation"] = "9hc+1r ",
["cjkunifiedideographs"] = "feo+g73 ",
["cjkunifiedideographsextensiona"] = "a9s+533 ",
["cjkunifiedideographsextensionb"] = "2t4w+wyn ",
["cjkunifiedideographsextensionc"] = "3q4g+37j ",
["cjkunifiedideographsextensiond"] = "3tc0+67 ",
["cjkunifiedideographsextensione"] = "3ti8+4gf ",
["cjkunifiedideographsextensionf"] = "3xyo+5rz ",
["cjkunifiedideographsextensiong"] = "47pc+3tb ",
["cjkunifiedideographsextensionh"] = "4bio+38f ",
["combiningdiacriticalmarks"] = "lc+33 ",
["combiningdiacriticalmarksextended"] = "59s+27 ",
["combiningdiacriticalmarksforsymbols"] = "6hc+1b ",
["combiningdiacriticalmarkssupplement"] = "5vk+1r ",
["combininghalfmarks"] = "1e74+f ",
["combiningmarksforsymbols"] = "combiningdiacriticalmarksforsymbols",
["commonindicnumberforms"] = "x80+f ",
["compatjamo"] = "hangulcompatibilityjamo",
["controlpictures"] = "740+1r ",
["coptic"] = "8sg+3j ",
["copticepactnumbers"] = "1f4w+v ",
["countingrod"] = "countingrodnumerals",
["countingrodnumerals"] = "2kbk+v ",
["cuneiform"] = "1kw0+sf ",
["cuneiformnumbers"] = "cuneiformnumbersandpunctuation",
["cuneiformnumbersandpunctuation"] = "1log+3j ",
["currencysymbols"] = "6g0+1b ",
["cypriotsyllabary"] = "1g5c+1r ",
["cyprominoan"] = "1nyo+33 ",
["cyrillic"] = "sg+73 ",
["cyrillicexta"] = "cyrillicextendeda",
["cyrillicextb"] = "cyrillicextendedb",
["cyrillicextc"] = "cyrillicextendedc",
["cyrillicextd"] = "cyrillicextendedd",
["cyrillicextendeda"] = "928+v ",
["cyrillicextendedb"] = "wu8+2n ",
["cyrillicextendedc"] = "5mo+f ",
["cyrillicextendedd"] = "2muo+2n ",
["cyrillicsup"] = "cyrillicsupplement",
["cyrillicsupplement"] = "zk+1b ",
["cyrillicsupplementary"] = "cyrillicsupplement",
["deseret"] = "1fcw+27 ",
["devanagari"] = "1s0+3j ",
["devanagariext"] = "devanagariextended",
["devanagariexta"] = "devanagariextendeda",
["devanagariextended"] = "xcw+v ",
["devanagariextendeda"] = "1jwg+2n ",
["diacriticals"] = "combiningdiacriticalmarks",
["diacriticalsext"] = "combiningdiacriticalmarksextended",
["diacriticalsforsymbols"] = "combiningdiacriticalmarksforsymbols",
["diacriticalssup"] = "combiningdiacriticalmarkssupplement",
["dingbats"] = "7pc+5b ",
["divesakuru"] = "1ji8+2n ",
["dogra"] = "1jb4+27 ",
["domino"] = "dominotiles",
["dominotiles"] = "2q0g+33 ",
["duployan"] = "2fpc+4f ",
["earlydynasticcuneiform"] = "1ls0+5r ",
["egyptianhieroglyphformatcontrols"] = "1ovk+1b ",
["egyptianhieroglyphs"] = "1o1s+tr ",
["elbasan"] = "1fk0+1b ",
["elymaic"] = "1hpc+v ",
["emoticons"] = "2r5s+27 ",
["enclosedalphanum"] = "enclosedalphanumerics",
["enclosedalphanumerics"] = "76o+4f ",
["enclosedalphanumericsupplement"] = "2q68+73 ",
["enclosedalphanumsup"] = "enclosedalphanumericsupplement",
["enclosedcjk"] = "enclosedcjklettersandmonths",
["enclosedcjklettersandmonths"] = "9vk+73 ",
["enclosedideographicsup"] = "enclosedideographicsupplement",
["enclosedideographicsupplement"] = "2qdc+73 ",
["ethiopic"] = "3k0+an ",
["ethiopicext"] = "ethiopicextended",
["ethiopicexta"] = "ethiopicextendeda",
["ethiopicextb"] = "ethiopicextendedb",
["ethiopicextended"] = "8zk+2n ",
["ethiopicextendeda"] = "xs0+1b ",
["ethiopicextendedb"] = "2odc+v ",
["ethiopicsup"] = "ethiopicsupplement",
["ethiopicsupplement"] = "3uo+v ",
["generalpunctuation"] = "6bk+33 ",
["geometricshapes"] = "7fk+2n ",
["geometricshapesext"] = "geometricshapesextended",
["geometricshapesextended"] = "2rgg+3j ",
["georgian"] = "3a8+2n ",
["georgianext"] = "georgianextended",
["georgianextended"] = "5n4+1b ",
["georgiansup"] = "georgiansupplement",
["georgiansupplement"] = "8w0+1b ",
["glagolitic"] = "8ow+2n ",
["glagoliticsup"] = "glagoliticsupplement",
["glagoliticsupplement"] = "2mtc+1b ",
["gothic"] = "1f74+v ",
["grantha"] = "1ibk+3j ",
["greek"] = "greekandcoptic",
["greekandcoptic"] = "og+3z ",
["greekext"] = "greekextended",
["greekextended"] = "64g+73 ",
["gujarati"] = "22o+3j ",
["gunjalagondi"] = "1kdc+27 ",
["gurmukhi"] = "1z4+3j ",
["halfandfullforms"] = "halfwidthandfullwidthforms",
["halfmarks"] = "combininghalfmarks",
["halfwidthandfullwidthforms"] = "1edc+6n ",
["hangul"] = "hangulsyllables",
["hangulcompatibilityjamo"] = "9ps+2n ",
["hanguljamo"] = "3cw+73 ",
["hanguljamoextendeda"] = "xgg+v ",
["hanguljamoextendedb"] = "16ls+27 ",
["hangulsyllables"] = "xz4+8mn ",
["hanifirohingya"] = "1h4w+1r ",
["hanunoo"] = "4kg+v ",
["hatran"] = "1gbk+v ",
["hebrew"] = "13k+33 ",
["highprivateusesurrogates"] = "17cw+3j ",
["highpusurrogates"] = "highprivateusesurrogates",
["highsurrogates"] = "16o0+ov ",
["hiragana"] = "9j4+2n ",
["idc"] = "ideographicdescriptioncharacters",
["ideographicdescriptioncharacters"] = "9gw+f ",
["ideographicsymbols"] = "ideographicsymbolsandpunctuation",
["ideographicsymbolsandpunctuation"] = "20o0+v ",
["imperialaramaic"] = "1g74+v ",
["indicnumberforms"] = "commonindicnumberforms",
["indicsiyaqnumbers"] = "2p9s+27 ",
["inscriptionalpahlavi"] = "1gtc+v ",
["inscriptionalparthian"] = "1gsg+v ",
["ipaext"] = "ipaextensions",
["ipaextensions"] = "gg+2n ",
["jamo"] = "hanguljamo",
["jamoexta"] = "hanguljamoextendeda",
["jamoextb"] = "hanguljamoextendedb",
["javanese"] = "xhc+2n ",
["kaithi"] = "1hts+27 ",
["kaktoviknumerals"] = "2k74+v ",
["kanaexta"] = "kanaextendeda",
["kanaextb"] = "kanaextendedb",
["kanaextendeda"] = "2dj4+1b ",
["kanaextendedb"] = "2dbk+f ",
["kanasup"] = "kanasupplement",
["kanasupplement"] = "2dc0+73 ",
["kanbun"] = "9sg+f ",
["kangxi"] = "kangxiradicals",
["kangxiradicals"] = "9a8+67 ",
["kannada"] = "2gw+3j ",
["katakana"] = "9ls+2n ",
["katakanaext"] = "katakanaphoneticextensions",
["katakanaphoneticextensions"] = "9v4+f ",
["kawi"] = "1kow+2n ",
["kayahli"] = "xds+1b ",
["kharoshthi"] = "1gjk+2n ",
["khitansmallscript"] = "260w+e7 ",
["khmer"] = "4n4+3j ",
["khmersymbols"] = "540+v ",
["khojki"] = "1i4g+27 ",
["khudawadi"] = "1i9c+27 ",
["lao"] = "2v4+3j ",
["latin1"] = "latin1supplement",
["latin1sup"] = "latin1supplement",
["latin1supplement"] = "3k+3j ",
["latinexta"] = "latinextendeda",
["latinextadditional"] = "latinextendedadditional",
["latinextb"] = "latinextendedb",
["latinextc"] = "latinextendedc",
["latinextd"] = "latinextendedd",
["latinexte"] = "latinextendede",
["latinextendeda"] = "74+3j ",
["latinextendedadditional"] = "5xc+73 ",
["latinextendedb"] = "ao+5r ",
["latinextendedc"] = "8rk+v ",
["latinextendedd"] = "x0g+67 ",
["latinextendede"] = "xtc+1r ",
["latinextendedf"] = "1g1s+1r ",
["latinextendedg"] = "2mm8+73 ",
["latinextf"] = "latinextendedf",
["latinextg"] = "latinextendedg",
["lepcha"] = "5j4+27 ",
["letterlikesymbols"] = "6io+27 ",
["limbu"] = "4xs+27 ",
["lineara"] = "1fr4+an ",
["linearbideograms"] = "1eo0+3j ",
["linearbsyllabary"] = "1ekg+3j ",
["lisu"] = "wk0+1b ",
["lisusup"] = "lisusupplement",
["lisusupplement"] = "1kts+f ",
["lowsurrogates"] = "17gg+sf ",
["lycian"] = "1f28+v ",
["lydian"] = "1gdc+v ",
["mahajani"] = "1hzk+1b ",
["mahjong"] = "mahjongtiles",
["mahjongtiles"] = "2pz4+1b ",
["makasar"] = "1ko0+v ",
["malayalam"] = "2kg+3j ",
["mandaic"] = "1mo+v ",
["manichaean"] = "1gow+1r ",
["marchen"] = "1k6o+27 ",
["masaramgondi"] = "1kao+2n ",
["mathalphanum"] = "mathematicalalphanumericsymbols",
["mathematicalalphanumericsymbols"] = "2kg0+sf ",
["mathematicaloperators"] = "6ps+73 ",
["mathoperators"] = "mathematicaloperators",
["mayannumerals"] = "2k80+v ",
["medefaidrin"] = "20cg+2n ",
["meeteimayek"] = "xxc+1r ",
["meeteimayekext"] = "meeteimayekextensions",
["meeteimayekextensions"] = "xr4+v ",
["mendekikakui"] = "2oe8+67 ",
["meroiticcursive"] = "1ggw+2n ",
["meroitichieroglyphs"] = "1gg0+v ",
["miao"] = "20hs+4f ",
["miscarrows"] = "miscellaneoussymbolsandarrows",
["miscellaneousmathematicalsymbolsa"] = "7uo+1b ",
["miscellaneousmathematicalsymbolsb"] = "874+3j ",
["miscellaneoussymbols"] = "7i8+73 ",
["miscellaneoussymbolsandarrows"] = "8hs+73 ",
["miscellaneoussymbolsandpictographs"] = "2qkg+lb ",
["miscellaneoustechnical"] = "6ww+73 ",
["miscmathsymbolsa"] = "miscellaneousmathematicalsymbolsa",
["miscmathsymbolsb"] = "miscellaneousmathematicalsymbolsb",
["miscpictographs"] = "miscellaneoussymbolsandpictographs",
["miscsymbols"] = "miscellaneoussymbols",
["misctechnical"] = "miscellaneoustechnical",
["modi"] = "1iww+2n ",
["modifierletters"] = "spacingmodifierletters",
["modifiertoneletters"] = "wzk+v ",
["mongolian"] = "4qo+4v ",
["mongoliansup"] = "mongoliansupplement",
["mongoliansupplement"] = "1izk+v ",
["mro"] = "1zk0+1b ",
["multani"] = "1i80+1b ",
["music"] = "musicalsymbols",
["musicalsymbols"] = "2juo+73 ",
["myanmar"] = "35s+4f ",
["myanmarexta"] = "myanmarextendeda",
["myanmarextb"] = "myanmarextendedb",
["myanmarextendeda"] = "xnk+v ",
["myanmarextendedb"] = "xk0+v ",
["nabataean"] = "1g8w+1b ",
["nagmundari"] = "2nrk+1b ",
["nandinagari"] = "1jmo+2n ",
["newa"] = "1iio+3j ",
["newtailue"] = "51c+2n ",
["nko"] = "1j4+1r ",
["numberforms"] = "6kw+1r ",
["nushu"] = "2dm8+b3 ",
["nyiakengpuachuehmong"] = "2n0g+27 ",
["ocr"] = "opticalcharacterrecognition",
["ogham"] = "4g0+v ",
["olchiki"] = "5lc+1b ",
["oldhungarian"] = "1h1c+3j ",
["olditalic"] = "1f5s+1b ",
["oldnortharabian"] = "1gn4+v ",
["oldpermic"] = "1f80+1b ",
["oldpersian"] = "1fa8+1r ",
["oldsogdian"] = "1hj4+1b ",
["oldsoutharabian"] = "1gm8+v ",
["oldturkic"] = "1gxs+27 ",
["olduyghur"] = "1hm8+1r ",
["opticalcharacterrecognition"] = "75s+v ",
["oriya"] = "268+3j ",
["ornamentaldingbats"] = "2r80+1b ",
["osage"] = "1fhs+27 ",
["osmanya"] = "1fgg+1b ",
["ottomansiyaqnumbers"] = "2pds+27 ",
["pahawhhmong"] = "1zpc+3z ",
["palmyrene"] = "1g80+v ",
["paucinhau"] = "1juo+1r ",
["phagspa"] = "x8g+1r ",
["phaistos"] = "phaistosdisc",
["phaistosdisc"] = "1exc+1b ",
["phoenician"] = "1gcg+v ",
["phoneticext"] = "phoneticextensions",
["phoneticextensions"] = "5q8+3j ",
["phoneticextensionssupplement"] = "5ts+1r ",
["phoneticextsup"] = "phoneticextensionssupplement",
["playingcards"] = "2q3k+2n ",
["privateuse"] = "privateusearea",
["privateusearea"] = "188w+4xr ",
["psalterpahlavi"] = "1gu8+1b ",
["pua"] = "privateusearea",
["punctuation"] = "generalpunctuation",
["rejang"] = "xf4+1b ",
["rumi"] = "ruminumeralsymbols",
["ruminumeralsymbols"] = "1heo+v ",
["runic"] = "4gw+2n ",
["samaritan"] = "1kw+1r ",
["saurashtra"] = "xa8+2n ",
["sharada"] = "1i0w+2n ",
["shavian"] = "1ff4+1b ",
["shorthandformatcontrols"] = "2fts+f ",
["siddham"] = "1itc+3j ",
["sinhala"] = "2o0+3j ",
["sinhalaarchaicnumbers"] = "1i3k+v ",
["smallforms"] = "smallformvariants",
["smallformvariants"] = "1e8g+v ",
["smallkanaext"] = "smallkanaextension",
["smallkanaextension"] = "2dkg+1r ",
["sogdian"] = "1hkg+1r ",
["sorasompeng"] = "1hw0+1b ",
["soyombo"] = "1jrk+2n ",
["spacingmodifierletters"] = "j4+27 ",
["specials"] = "1ek0+f ",
["sundanese"] = "5fk+1r ",
["sundanesesup"] = "sundanesesupplement",
["sundanesesupplement"] = "5og+f ",
["suparrowsa"] = "supplementalarrowsa",
["suparrowsb"] = "supplementalarrowsb",
["suparrowsc"] = "supplementalarrowsc",
["superandsub"] = "superscriptsandsubscripts",
["superscriptsandsubscripts"] = "6eo+1b ",
["supmathoperators"] = "supplementalmathematicaloperators",
["supplementalarrowsa"] = "7w0+f ",
["supplementalarrowsb"] = "83k+3j ",
["supplementalarrowsc"] = "2rk0+73 ",
["supplementalmathematicaloperators"] = "8ao+73 ",
["supplementalpunctuation"] = "934+3j ",
["supplementalsymbolsandpictographs"] = "2rr4+73 ",
["supplementaryprivateuseareaa"] = "l2io+1ekf ",
["supplementaryprivateuseareab"] = "mh34+1ekf ",
["suppuaa"] = "supplementaryprivateuseareaa",
["suppuab"] = "supplementaryprivateuseareab",
["suppunctuation"] = "supplementalpunctuation",
["supsymbolsandpictographs"] = "supplementalsymbolsandpictographs",
["suttonsignwriting"] = "2l8g+j3 ",
["sylotinagri"] = "x6o+1b ",
["symbolsandpictographsexta"] = "symbolsandpictographsextendeda",
["symbolsandpictographsextendeda"] = "2s1c+3z ",
["symbolsforlegacycomputing"] = "2s5c+73 ",
["syriac"] = "1ds+27 ",
["syriacsup"] = "syriacsupplement",
["syriacsupplement"] = "1nk+f ",
["tagalog"] = "4jk+v ",
["tagbanwa"] = "4m8+v ",
["tags"] = "jny8+3j ",
["taile"] = "500+1b ",
["taitham"] = "55s+3z ",
["taiviet"] = "xog+2n ",
["taixuanjing"] = "taixuanjingsymbols",
["taixuanjingsymbols"] = "2k8w+2n ",
["takri"] = "1j0g+27 ",
["tamil"] = "29s+3j ",
["tamilsup"] = "tamilsupplement",
["tamilsupplement"] = "1ku8+1r ",
["tangsa"] = "1zlc+2n ",
["tangut"] = "20ow+4qn ",
["tangutcomponents"] = "25fk+lb ",
["tangutsup"] = "tangutsupplement",
["tangutsupplement"] = "26f4+3j ",
["telugu"] = "2dc+3j ",
["thaana"] = "1hc+1r ",
["thai"] = "2rk+3j ",
["tibetan"] = "2yo+73 ",
["tifinagh"] = "8xc+27 ",
["tirhuta"] = "1im8+2n ",
["toto"] = "2nbk+1b ",
["transportandmap"] = "transportandmapsymbols",
["transportandmapsymbols"] = "2r9c+3j ",
["ucas"] = "unifiedcanadianaboriginalsyllabics",
["ucasext"] = "unifiedcanadianaboriginalsyllabicsextended",
["ucasexta"] = "unifiedcanadianaboriginalsyllabicsextendeda",
["ugaritic"] = "1f9c+v ",
["unifiedcanadianaboriginalsyllabics"] = "3y8+hr ",
["unifiedcanadianaboriginalsyllabicsextended"] = "4vk+27 ",
["unifiedcanadianaboriginalsyllabicsextendeda"] = "1ju8+f ",
["vai"] = "wlc+8v ",
["variationselectors"] = "1e68+f ",
["variationselectorssupplement"] = "jo5c+6n ",
["vedicext"] = "vedicextensions",
["vedicextensions"] = "5ow+1b ",
["verticalforms"] = "1e6o+f ",
["vithkuqi"] = "1fn4+27 ",
["vs"] = "variationselectors",
["vssup"] = "variationselectorssupplement",
["wancho"] = "2ncw+1r ",
["warangciti"] = "1jfk+2n ",
["yezidi"] = "1hfk+1r ",
["yijing"] = "yijinghexagramsymbols",
["yijinghexagramsymbols"] = "fcw+1r ",
["yiradicals"] = "wi8+1r ",
["yisyllables"] = "vls+wf ",
["zanabazarsquare"] = "1jpc+27 ",
["znamennymusic"] = "znamennymusicalnotation",
["znamennymusicalnotation"] = "2jgg+5r ",
},
gc = {
["c"] = [[
0+v 2o+w e jv+1 7+3 8 2 l b2 13+1 1f+1 4 1k+7 s+3 7+g n 5d 1d+1 1o+1 2u+d 1o+1 1e+1 g t+1 2 c+4 w+8
23 4i 9+1 3+1 n 8 2+2 5+1 a+1 3+1 5+7 2+3 3 6+1 q+1 4 7+3 3+1 n 8 3 3 3+1 2 6+3 3+1 4+2 2+6 5 2+6
i+9 4 a 4 n 8 3 6+1 b 4 4+1 2+e 5+1 d+6 8 4 9+1 3+1 n 8 3 6+1 a+1 3+1 4+6 4+3 3 6+1 j+9 3 7+2 4 5+2
3 2 3+2 3+2 4+2 d+3 6+2 4 5+1 2+5 2+d m+4 e 4 o h+1 a 4 5+6 3 4+1 2+1 5+1 b+6 n 4 o b 6+1 a 4 5+6
3+5 3 5+1 b 4+b e 4 1g 4 7+3 h+1 r 4 j+2 p a 2+1 8+2 2+3 7 2 9+5 b+1 4+b 1n+3 u+10 3 2 6 p 2 o+1 6
2 8 b+1 5+v 21 11+3 14 11 g e+10 5j 2+4 2+1 ai 5+1 8 2 5+1 16 5+1 y 5+1 8 2 5+1 g 1m 5+1 1w+1 x+2
r+5 2f+1 7+1 im+2 2i+6 n+8 p+8 l+b e 4 3+b 2n+1 b+5 b+5 f c+5 2i+6 18+4 1z+9 w d+3 d+3 2+2 17+1 6+a
19+3 r+5 c+2 1r+1 1u u+1 c+5 b+5 f+1 w+1c 26+2 1c 39+7 1p+2 g+2 1p+6 18+1 c+7 18+4 ev+1 7+1 13+1
7+1 9 2 2 2 w+1 1i g f+1 7 k+1 4 a c+4 r+4 1e+f 3+1 s e+2 y+e y+e 3x+3 ig+o c+k 1ed+1 x 9q+4 1a 2+4
2+1 1l+6 3+d p+8 8 8 8 8 8 8 8 8 3j+x r 2i+b 5z+p d+3 1t 2f+1 2w+4 18 2n 2d+b 1c mlq+2 1k+8 9p+j
55+7 5o+4 3 2 6+n 1o+2 b+5 1l+7 1z+7 d+5 39+a v+2 27 c+3 y 1k+8 f+1 b+1 2w+n t+9 7+1 7+1 7+8 8 8
1p+3 3j+1 b+5 8md+b o+3 1e+6ir a7+1 2z+11 8+b 6+4 r 6 2 3 3 3i+f ce+1 1j+6 2+v 17+5 1g k 5+3 6 3s+3
5b+2 7+1 7+1 7+1 4+2 8 8+c 3+1 d r k 3 g+1 f+x 3g+4 4+3 1a+2 2h e+2 2+1a 1b+3l u+2 1e+e t+3 11+8
v+4 18+4 v 12+3 f+15 4f+1 b+5 11+3 11+3 15+7 1h+a d g 8 3 c g 8 3+1u 8o+8 n+9 9+n 7 17 a+1w 7+1 2
19 3+2 2+1 o 21+7 a+1b k 3+4 y+2 s+4 2+1r 1l+3 l+1 1f 3+4 9 4 u+1 4+3 b+6 a+6 1t+v 14+3 d+8 1j+2
u+1 s+4 r+6 5+b 8+27 22+1i 1g+c 1g+6 1b+7 b+85 w 17 4+1 3+22 18+7 17+l r+11 t+j o+8 27+3 11+8 1r
6+c q+6 b+5 1i j+7 14+8 2p l+a j 1c+1p 8 2 5 g c+5 1o+4 b+5 5 9+1 3+1 n 8 3 6 b+1 3+1 4+1 2+5 2+4
8+1 8+2 6+3u 2l 6+t 21+7 b+4l 1j+1 13+x 1y+a b+5 e+i 1n+5 b+1h s+1 g+3 o+54 1p+2r 2c+b 9+1 2+1 9 3
v 3+1 d+8 b+1x 9+1 1b+1 c+q 21+7 2c+c 22+6 b+6t a 1a f+9 u+2 x+1 n f+20 8 3 19+2 2 3 a+7 b+5 7 3 12
3 7+6 b+8l q+6 i 16+2 t+2d 2+e 1f+c po+2t 34 6+a 5h+217 2s+c tt+f n+33d g8+6ns fu+6 w b+3 2a b+5
v+1 7+9 1z+9 b 8 m+4 k+j3 2k+2s 24+3 1m+6 i+1r 6+a 3+d 4qh+7 yf+15 a+6w6 5 8 3 84+e 2+s 4+1 2+d 5+7
b1+1s3 30+4 e+2 a+6 b+1 5+3mn 1b+1 o+8 39+1n 6v+9 14+1 23+7 35+k 1z+3d l+b l+b 2g+8 q+3q 2e 20 3+1
2+1 3+1 5 d 2 8 1u 5+1 9 8 t 5 6 2+2 8 9h+1 85+1 jj+e 6 g+un w+5 7+5w 8 i+1 8 3 6+4 1r+w 2+33 1a+2
f+1 b+3 3+8v w+g 1n+4 2+cv 17+kl 8 5 3 g 5i+1 h+14 25+3 b+3 3+ls 1x+23 1q+5d 5 s 3 2+1 2 b 5 2 2+5
2+3 2 2 2 4 3 2+1 2 2 2 2 2 3 2+1 5 8 5 5 2 b i+4 4 6 i+1f 3+7h 19+3 2t+b g+1 g g 12+9 4v+1j u+c
19+3 a+6 3+d 7+49 rd+3 i+2 e+2 3c+3 2o+5 d+3 2+e d+3 1l+7 b+5 15+7 v+1 3+25 9h+b f+1 e+2 a+6 1b 8+7
f+3 a+6 a+6 44 1k+10 b+sl wyp+v 37f+5 67+1 4g3+d 5rm+2e6 f3+15t 3t8+4 38h+f9e7 6p+47bj
]],
["casedletter"] = "lc",
["cc"] = "0+v 2o+w ",
["cf"] = [[
4t 11v+5 n 5d 1e ap+1 29 2zw 1kt+4 r+4 1e+4 2+9 17yo 6y+2 3b6 g 6zn+f qxt+3 440+7 h407 v+2n
]],
["closepunctuation"] = "pe",
["cn"] = [[
oo+1 7+3 8 2 l b2 13+1 1f+1 4 1k+7 s+3 7+a 7j 1p+1 2u+d 1o+1 1e+1 g t+1 2 c+4 w 3+5 6l 9+1 3+1 n 8
2+2 5+1 a+1 3+1 5+7 2+3 3 6+1 q+1 4 7+3 3+1 n 8 3 3 3+1 2 6+3 3+1 4+2 2+6 5 2+6 i+9 4 a 4 n 8 3 6+1
b 4 4+1 2+e 5+1 d+6 8 4 9+1 3+1 n 8 3 6+1 a+1 3+1 4+6 4+3 3 6+1 j+9 3 7+2 4 5+2 3 2 3+2 3+2 4+2 d+3
6+2 4 5+1 2+5 2+d m+4 e 4 o h+1 a 4 5+6 3 4+1 2+1 5+1 b+6 n 4 o b 6+1 a 4 5+6 3+5 3 5+1 b 4+b e 4
1g 4 7+3 h+1 r 4 j+2 p a 2+1 8+2 2+3 7 2 9+5 b+1 4+b 1n+3 u+10 3 2 6 p 2 o+1 6 2 8 b+1 5+v 21 11+3
14 11 g e+10 5j 2+4 2+1 ai 5+1 8 2 5+1 16 5+1 y 5+1 8 2 5+1 g 1m 5+1 1w+1 x+2 r+5 2f+1 7+1 im+2
2i+6 n+8 p+8 l+b e 4 3+b 2n+1 b+5 b+5 r+5 2i+6 18+4 1z+9 w d+3 d+3 2+2 17+1 6+a 19+3 r+5 c+2 1r+1
1u u+1 c+5 b+5 f+1 w+1c 26+2 1c 39+7 1p+2 g+2 1p+6 18+1 c+7 18+4 ev+1 7+1 13+1 7+1 9 2 2 2 w+1 1i g
f+1 7 k+1 4 a 2u d+1 s e+2 y+e y+e 3x+3 ig+o c+k 1ed+1 x 9q+4 1a 2+4 2+1 1l+6 3+d p+8 8 8 8 8 8 8 8
8 3j+x r 2i+b 5z+p d+3 1t 2f+1 2w+4 18 2n 2d+b 1c mlq+2 1k+8 9p+j 55+7 5o+4 3 2 6+n 1o+2 b+5 1l+7
1z+7 d+5 39+a v+2 27 c+3 y 1k+8 f+1 b+1 2w+n t+9 7+1 7+1 7+8 8 8 1p+3 3j+1 b+5 8md+b o+3 1e+3 6sv+1
2z+11 8+b 6+4 r 6 2 3 3 3i+f ce+1 1j+6 2+v 17+5 1g k 5+3 6 3s+1 2 5b+2 7+1 7+1 7+1 4+2 8 8+9 6+1 d
r k 3 g+1 f+x 3g+4 4+3 1a+2 2h e+2 2+1a 1b+3l u+2 1e+e t+3 11+8 v+4 18+4 v 12+3 f+15 4f+1 b+5 11+3
11+3 15+7 1h+a d g 8 3 c g 8 3+1u 8o+8 n+9 9+n 7 17 a+1w 7+1 2 19 3+2 2+1 o 21+7 a+1b k 3+4 y+2 s+4
2+1r 1l+3 l+1 1f 3+4 9 4 u+1 4+3 b+6 a+6 1t+v 14+3 d+8 1j+2 u+1 s+4 r+6 5+b 8+27 22+1i 1g+c 1g+6
1b+7 b+85 w 17 4+1 3+22 18+7 17+l r+11 t+j o+8 27+3 11+8 1x+9 2+1 q+6 b+5 1i j+7 14+8 2p l+a j
1c+1p 8 2 5 g c+5 1o+4 b+5 5 9+1 3+1 n 8 3 6 b+1 3+1 4+1 2+5 2+4 8+1 8+2 6+3u 2l 6+t 21+7 b+4l 1j+1
13+x 1y+a b+5 e+i 1n+5 b+1h s+1 g+3 o+54 1p+2r 2c+b 9+1 2+1 9 3 v 3+1 d+8 b+1x 9+1 1b+1 c+q 21+7
2c+c 22+6 b+6t a 1a f+9 u+2 x+1 n f+20 8 3 19+2 2 3 a+7 b+5 7 3 12 3 7+6 b+8l q+6 i 16+2 t+2d 2+e
1f+c po+2t 34 6+a 5h+217 2s+c uv+33d g8+6ns fu+6 w b+3 2a b+5 v+1 7+9 1z+9 b 8 m+4 k+j3 2k+2s 24+3
1m+6 i+1r 6+a 3+d 4qh+7 yf+15 a+6w6 5 8 3 84+e 2+s 4+1 2+d 5+7 b1+1s3 30+4 e+2 a+6 b+1 9+3mj 1b+1
o+8 39+1n 6v+9 14+1 5f+k 1z+3d l+b l+b 2g+8 q+3q 2e 20 3+1 2+1 3+1 5 d 2 8 1u 5+1 9 8 t 5 6 2+2 8
9h+1 85+1 jj+e 6 g+un w+5 7+5w 8 i+1 8 3 6+4 1r+w 2+33 1a+2 f+1 b+3 3+8v w+g 1n+4 2+cv 17+kl 8 5 3
g 5i+1 h+14 25+3 b+3 3+ls 1x+23 1q+5d 5 s 3 2+1 2 b 5 2 2+5 2+3 2 2 2 4 3 2+1 2 2 2 2 2 3 2+1 5 8 5
5 2 b i+4 4 6 i+1f 3+7h 19+3 2t+b g+1 g g 12+9 4v+1j u+c 19+3 a+6 3+d 7+49 rd+3 i+2 e+2 3c+3 2o+5
d+3 2+e d+3 1l+7 b+5 15+7 v+1 3+25 9h+b f+1 e+2 a+6 1b 8+7 f+3 a+6 a+6 44 1k+10 b+sl wyp+v 37f+5
67+1 4g3+d 5rm+2e6 f3+15t 3t8+4 38h+f974 2+t 2p+3j 6p+1e6n 1ekf+1 1ekf+1
]],
["cntrl"] = "cc",
["co"] = "188w+4xr jpc1+1ekd 3+1ekd ",
["combiningmark"] = "m",
["connectorpunctuation"] = "pc",
["control"] = "cc",
["cs"] = "16o0+1kv ",
["currencysymbol"] = "sc",
["dashpunctuation"] = "pd",
["decimalnumber"] = "nd",
["digit"] = "nd",
["enclosingmark"] = "me",
["finalpunctuation"] = "pf",
["format"] = "cf",
["initialpunctuation"] = "pi",
["l"] = [[
1t+p 7+p 1c b 5 6+m 2+u 2+cp 5+b f+4 8 2 3m+4 2+1 3+3 2 7 2+2 2 2+j 2+2a 2+3u 9+4l 2+11 3 7+14 20+q
5+3 1a+16 10+1 2+2q 2 g+1 8+1 b+2 3 h 2+t u+2g c p+w a+1 5 6+l 5 a 4 o+o 8+a 6+n 2+5 i+15 1n+1h 4 j
8+9 g+f 5+7 3+1 3+l 2+6 2 4+3 4 h e+1 2+2 f+1 b 9+5 5+1 3+l 2+6 2+1 2+1 2+1 w+3 2 k+2 h+8 2+2 2+l
2+6 2+1 2+4 4 j g+1 o c+7 3+1 3+l 2+6 2+1 2+4 4 v+1 2+2 g i 2+5 4+2 2+3 4+1 2 2+1 4+1 4+2 4+b n
1h+7 2+2 2+m 2+f 4 r+2 3 3+1 v 5+7 2+2 2+m 2+9 2+4 4 w+1 2+1 g+1 i+8 2+2 2+14 3 h 6+2 9+2 p+5 6+h
4+n 2+8 2 3+6 1n+1b 2+1 d+6 1n+1 2 2+4 2+n 2 2+9 2+1 a 3+4 2 m+3 x 1s+7 2+z s+4 38+16 l h+5 5+3 4
4+1 8+2 5+c d i+11 2 6 3+16 2+98 2+3 3+6 2 2+3 3+14 2+3 3+w 2+3 3+6 2 2+3 3+e 2+1k 2+3 3+1u 12+f
h+2d 3+5 4+h7 3+g 2+p 6+22 7+7 8+h e+i f+h f+c 2+2 g+1f 10 5 1w+2g 8+4 3+x 2 6+1x b+u 1e+t 3+4 c+17
5+p 1j+m a+1g 2b 2m+1a i+7 1j+t e+1 b+17 r+z 16+2 b+z 3+8 8+16 3+2 16+3 2+5 2+1 4 6+5b 1t+7p 3+5
3+11 3+5 3+7 2 2 2 2+u 3+1g 2+6 2 4+2 2+6 4+3 3+5 5+c 6+2 2+6 39 e h+c 2u 5 3+9 2 4+4 7 2 2 2+3 2+a
3+3 6+4 5 1h+1 22k+6c 7+3 4+1 d+11 2 6 3+1j 8 h+m a+6 2+6 2+6 2+6 2+6 2+6 2+6 2+6 29 d2+1 17+4 6+1
5+2d 7+2 2+2h 2+3 6+16 2+2l i+v 1d+f e9+533 1t+h3g 1w+19 3+7g 4+f b+1 l+1a h+u 3+1x 1e+8 3+2u 3+1r
6+1 2 2+4 p+f 2+2 2+3 2+m u+1f f+1d 1r+5 4 2+1 c+r b+m q+s 8+1a t h+4 2+9 b+4 2+14 o+2 2+7 l+m 4
4+1d 2 4+1 3+4 3 2 p+2 3+a 8+2 d+5 3+5 3+5 a+6 2+6 2+16 2+d 7+36 u+8mb d+m 5+1c 6it+a5 3+2x 13+6
d+4 6 2+9 2+c 2+4 2 2+1 2+1 2+2z y+a2 j+1r 3+1h 15+b 39+4 2+3q 11+p 7+p c+2g 4+5 3+5 3+5 3+2 10+b
2+p 2+i 2+1 2+e 3+d z+3e au+s 4+1c 1c+v e+j 2+7 7+11 b+t 3+z 5+7 1d+4d j+z 5+z 5+13 9+1f d+a 2+e
2+6 2+1 2+a 2+e 2+6 2+1 1w+8m a+l b+7 p+5 2+15 2+8 1y+5 3 2+17 2+1 4 3+m b+m a+u 1u+i 2+1 b+l b+p
1z+1j 7+1 1t g+3 2+2 2+s 17+s 4+s 10+7 2+r s+1h b+l b+i e+h 33+20 1k+1e e+1e e+z 9p+15 7+1 27+s b
9+l 17+h 1b+k s+m d+1g 1m+1 3 e+18 x+o r+z u 3 9+y 4 d+1b f+3 m 2 10+h 2+o k+1 1s+6 2 2+3 2+e 2+9
8+1a 13+7 3+1 3+l 2+6 2+1 2+4 4 j d+4 4f+1g j+3 l+2 v+1b l+1 2 55+1a 16+3 11+1b l 1o+16 e 20+q 12+6
56+17 39+1r w+7 3 3+7 2+1 2+n g 2 2n+7 3+12 h 2 t b+13 8 m c+19 k j+20 7c+8 2+10 i 1e+t 35+6 2+1
2+11 m q+5 2+1 2+v f 94+i g 2+c 2+x 3h 28+pl 6f+5f 219+2o g+tr i+5 33u+g6 6nu+fs 8+u i+26 i+t j+1b
h+3 w+k 6+i j5+1r 3l+22 6 1v+c 1t+1 2 t+4qf 9+yd 17+8 6w8+3 2+6 2+1 2+82 g u+2 3 f+3 9+az 1s5+2y
6+c 4+8 8+9 4mf+2c 2+1y 2+1 3 3+1 3+3 2+b 2 2+6 2+1s 2+3 3+7 2+6 2+r 2+3 2+4 2 4+6 2+9f 3+o 2+o 2+u
2+o 2+u 2+o 2+u 2+o 2+u 2+o 2+7 1f9+u 7+5 7a+1p 43+18 b+6 h 8y+t j+17 dh+r l1+6 2+3 2+1 2+e 2+5g
1o+1v 8 xh+3 2+q 2+1 2 3 2+9 2+3 2 2 7 5 2 2 2+2 2+1 2 3 2 2 2 2 2+1 2 3+3 2+6 2+3 2+3 2 2+9 2+g
6+2 2+4 2+g 3et+wyn x+37d 7+65 3+4g1 f+5rk 2e8+f1 15v+3t6 6+38f
]],
["l&"] = "lc",
["lc"] = [[
1t+p 7+p 1n b+m 2+u 2+5e 2+3 5+5r 2+q 5d+3 3+1 4+2 2 7 2+2 2 2+j 2+2a 2+3u 9+4l 2+11 a+14 26w+11 2
6 3+16 3+2 ip+2d 3+5 1oj+8 8+16 3+2 1t+17 1s+c 2+x 2u+7p 3+5 3+11 3+5 3+7 2 2 2 2+u 3+1g 2+6 2 4+2
2+6 4+3 3+5 5+c 6+2 2+6 7a 5 3+9 2 4+4 7 2 2 2+3 2+5 5 3+3 6+4 5 1h+1 22k+3f 3+2u 7+3 4+1 d+11 2 6
nwz+19 j+r 3r+25 2+m 4+3 2+1m 6+1 2 2+4 s+1 4 mu+16 6+8 8+27 fnl+6 d+4 sq+p 7+p x2+27 2p+z 5+z 39+a
2+e 2+6 2+1 2+a 2+e 2+6 2+1 1c4+1e e+1e 2b2+1r gv5+1r k1t+2c 2+1y 2+1 3 3+1 3+3 2+b 2 2+6 2+1s 2+3
3+7 2+6 2+r 2+3 2+4 2 4+6 2+9f 3+o 2+o 2+u 2+o 2+u 2+o 2+u 2+o 2+u 2+o 2+7 1f9+9 2+j 7+5 1xy+1v
]],
["letter"] = "l",
["letternumber"] = "nl",
["lineseparator"] = "zl",
["ll"] = [[
2p+p 1n 16+n 2+7 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2+1 2 2 2 2 2 2 2 2+1 2 2 2
2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 3 2 2+2 3 2 3 4+1 5 3 4+2 3 3 2 2 3 2+1 2 3 4 2 3+1 3+2 7 3
3 2 2 2 2 2 2 2 2+1 2 2 2 2 2 2 2 2 2+1 3 2 4 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2+6 3 3+1 2 5 2 2 2 2+1w 2+q 5e 2 4 4+2 j s+y 2+1 4+2 2 2 2 2 2 2 2 2 2 2 2 2+4 2 3 3+1 1g+1b 2 2
2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 a 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 3 2 2 2 2 2 2+1
2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
1d+14 288+16 3+2 l5+5 1oj+8 3c+17 1s+c 2+x 2v 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2+8 2 2
2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2+8 9+5
b+7 9+7 9+5 b+7 9+7 9+d 3+7 9+7 9+7 9+4 2+1 7 4+2 2+1 9+3 3+1 9+7 b+2 2+1 7n 4+1 4 s 5 5 3+1 9+3 5
1i 23w+1b 2 4+1 2 2 2 5 2+1 2+5 6 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2+1 8 2 5 d+11 2 6 nx0 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 k
2 2 2 2 2 2 2 2 2 2 2 2 2 3s 2 2 2 2 2 2+2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2+7 2 2 3 2 2 2 2 5 2 3 2+2 2 2 2 2 2 2 2 2 2 2 6 6 2 2 2 2 2 2 2 5 2 7 2 2 2 2 t 4 mu+16 6+8
8+27 fnl+6 d+4 tm+p y6+13 3t+z 4c+a 2+e 2+6 2+1 1dw+1e 2by+v gw1+v k2j+p r+6 2+h r+p r+3 2 2+6 2+a
r+p r+p r+p r+p r+p r+p r+p r+p r+r t+o 2+5 r+o 2+5 r+o 2+5 r+o 2+5 r+o 2+5 2 1f9+9 2+j 7+5 1yw+x
]],
["lm"] = [[
j4+h 5+b f+4 8 2 3q 6 db 6f 4l+1 7i+1 5 w a 4 4h 4o yd 3k fq 1cr 30 h0 cx+5 4v+1q e z+10 j6 e h+c
2cg+1 6q 5c d2 18+4 6 2q+1 2m+2 lxz yr+5 7j 37 t+1 3e+8 29 o 2y+2 4+1 d2 n 3u 31 m+1 2w+3 a glj
1a+1 1k1+5 2+15 2+8 jnq+3 uo+c 1t+1 2 cnh+3 2+6 2+1 9iq+1p 5m+6 q6 v4
]],
["lo"] = [[
4q g 75 5+3 5t n0+q 5+3 1a+v 2+9 10+1 2+2q 2 p+1 b+2 3 h 2+t u+2g c p+w m+l 17+o 8+a 6+n 2+5 i+14
1o+1h 4 j 8+9 h+e 5+7 3+1 3+l 2+6 2 4+3 4 h e+1 2+2 f+1 b 9+5 5+1 3+l 2+6 2+1 2+1 2+1 w+3 2 k+2 h+8
2+2 2+l 2+6 2+1 2+4 4 j g+1 o c+7 3+1 3+l 2+6 2+1 2+4 4 v+1 2+2 g i 2+5 4+2 2+3 4+1 2 2+1 4+1 4+2
4+b n 1h+7 2+2 2+m 2+f 4 r+2 3 3+1 v 5+7 2+2 2+m 2+9 2+4 4 w+1 2+1 g+1 i+8 2+2 2+14 3 h 6+2 9+2 p+5
6+h 4+n 2+8 2 3+6 1n+1b 2+1 d+5 1o+1 2 2+4 2+n 2 2+9 2+1 a 3+4 o+3 x 1s+7 2+z s+4 38+16 l h+5 5+3 4
4+1 8+2 5+c d 36+94 2+3 3+6 2 2+3 3+14 2+3 3+w 2+3 3+6 2 2+3 3+e 2+1k 2+3 3+1u 12+f 36+h7 3+g 2+p
6+22 7+7 8+h e+i f+h f+c 2+2 g+1f 15 1w+y 2+1g 8+4 3+x 2 6+1x b+u 1e+t 3+4 c+17 5+p 1j+m a+1g 4x+1a
i+7 1j+t e+1 b+17 r+z 16+2 b+t 36+3 2+5 2+1 4 u3+3 2d4+1j p+m a+6 2+6 2+6 2+6 2+6 2+6 2+6 2+6 fc 1i
5+2d 9 2+2h 5 6+16 2+2l i+v 1d+f e9+533 1t+g7o 2+vq 1w+13 9+7f 5+f b+1 1v 1e+1x 4q 2w 4+6 2+2 2+3
2+m u+1f f+1d 1r+5 4 2+1 c+r b+m q+s 8+1a 1a+4 3+8 b+4 2+14 o+2 2+7 l+f 2+5 4 4+1d 2 4+1 3+4 3 2
p+1 4+a 8 f+5 3+5 3+5 a+6 2+6 42+y u+8mb d+m 5+1c 6it+a5 3+2x 1w 2+9 2+c 2+4 2 2+1 2+1 2+2z y+a2
j+1r 3+1h 15+b 39+4 2+3q 2y+9 2+18 3+u 4+5 3+5 3+5 3+2 10+b 2+p 2+i 2+1 2+e 3+d z+3e au+s 4+1c 1c+v
e+j 2+7 7+11 b+t 3+z 5+7 3l+25 2r+13 9+1f 4d+8m a+l b+7 49+5 3 2+17 2+1 4 3+m b+m a+u 1u+i 2+1 b+l
b+p 1z+1j 7+1 1t g+3 2+2 2+s 17+s 4+s 10+7 2+r s+1h b+l b+i e+h 33+20 54+z 9p+15 7+1 27+s b 9+l
17+h 1b+k s+m d+1g 1m+1 3 e+18 x+o r+z u 3 9+y 4 d+1b f+3 m 2 10+h 2+o k+1 1s+6 2 2+3 2+e 2+9 8+1a
13+7 3+1 3+l 2+6 2+1 2+4 4 j d+4 4f+1g j+3 l+2 v+1b l+1 2 55+1a 16+3 11+1b l 1o+16 e 20+q 12+6
56+17 5w+7 3 3+7 2+1 2+n g 2 2n+7 3+12 h 2 t b+13 8 m c+19 k j+20 7c+8 2+10 i 1e+t 35+6 2+1 2+11 m
q+5 2+1 2+v f 94+i g 2+c 2+x 3h 28+pl 6f+5f 219+2o g+tr i+5 33u+g6 6nu+fs 8+u i+26 i+t j+1b 1g+k
6+i oh+22 6 4w+4qf 9+yd 17+8 6wo+82 g u+2 3 f+3 9+az 1s5+2y 6+c 4+8 8+9 6sx dy+18 y 8y+t j+17 dh+q
l2+6 2+3 2+1 2+e 2+5g 118+3 2+q 2+1 2 3 2+9 2+3 2 2 7 5 2 2 2+2 2+1 2 3 2 2 2 2 2+1 2 3+3 2+6 2+3
2+3 2 2+9 2+g 6+2 2+4 2+g 3et+wyn x+37d 7+65 3+4g1 f+5rk 2e8+f1 15v+3t6 6+38f
]],
["lowercaseletter"] = "ll",
["lt"] = "cl 3 3 13 5ue+7 9+7 9+7 d g 1c ",
["lu"] = [[
1t+p 2u+m 2+6 y 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 3 2 2 2 2 2 2 2 3 2 2 2 2 2 2
2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2+1 2 2 4+1 2 2+1 2+2 3+3 2+1 2+2 4+1 2+1 2 2 2+1 2 3 2+1 2+2 2 2+1
4 8 3 3 3 2 2 2 2 2 2 2 3 2 2 2 2 2 2 2 2 3 3 2+2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 8+1 2+1 3 2+3 2 2 2 2 82 2 4 9 7 2+2 2 2+1 2+g 2+8 10 3+2 4 2 2 2 2 2 2 2 2 2 2 2 6 3 2+1
3+1e 1d 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 a 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2+1 2
2 2 2 2 2 3 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 3+11 28a+11 2 6 k3+2d 1p7+16 3+2 8x 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 a 2 2 2 2
2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 a+7 9+5 b+7
9+7 9+5 c 2 2 2 9+7 21+3 d+3 d+3 d+4 c+3 7b 5 4+2 3+2 3 4+4 7 2 2 2+3 3+3 b+1 6 1q 22l+1b 1d 2+2 3
2 2 2+3 2 3 9+2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
2 2 2 2 2 2 2 9 2 5 nym 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 k 2 2 2 2 2 2 2 2 2 2 2 2 2 3s
2 2 2 2 2 2 4 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 b 2 2+1 2 2 2 2 5 2 3 2 4
2 2 2 2 2 2 2 2 2 2+4 2+4 2 2 2 2 2 2 2 2+3 2 7 6 2 t h7w+p xy+13 3t+z 4d+a 2+e 2+6 2+1 1d7+1e
2cu+v gw1+v k2p+p r+p r+p r 2+1 3 3+1 3+3 2+7 r+p r+1 2+3 3+7 2+6 s+1 2+3 2+4 2 4+6 s+p r+p r+p r+p
r+p r+p v+o y+o y+o y+o y+o y 3ee+x
]],
["m"] = [[
lc+33 7o+6 7c+18 2 2+1 2+1 2 21+a 1d+k h 2u+6 3+5 3+1 2+3 10 v+q 2k+a 1n+8 a p+3 2+8 2+2 2+4 18+2
1p+7 17+n 2+w 1j+2 2+h 2+6 b+1 u+2 1l 2+6 3+1 3+2 a b+1 r 3+2 1l 2+4 5+1 3+2 4 v+1 4 c+2 1l 2+7 2+2
2+2 l+1 n+5 2+2 1l 2+6 3+1 3+2 8+2 b+1 v 1o+4 4+2 2+3 a 15+4 1k 2+6 2+2 2+3 8+1 c+1 u+2 1l 2+6 2+2
2+3 8+1 c+1 g d+3 1k+1 2+6 2+2 2+3 a b+1 u+2 1z 5+5 2 2+7 j+1 1q 3+6 d+7 2r 3+8 c+6 22+1 s 2 2 5+1
1e+j 2+1 6+a 2+z a 2t+j o+3 5+2 2+2 3+6 4+3 e+b 2 b+3 jk+2 qb+3 t+2 u+1 v+1 1t+v a 1a+2 2 3a+1 z
3b+b 5+b 64+4 1m+9 2+s 3 1d+u 1e+4 1c+g 13+8 d+2 v+c 1l+d 1d+j 49+2 2+k 5 7 3+2 5j+1r k1+w 2db+2 3y
2p+v ff+5 2y+1 n9x+3 2+9 x+1 29+1 7l 4 5 o+4 5 2c+1 1f+h r+h e 13+7 q+c 19+3 1c+d 11 1w+d d 9+1
1a+2 1f 2+2 3+1 6+1 2 16+4 6+1 6l+7 2+1 fn5 ki+f h+f r2 6b 46+4 1af+2 2+1 6+3 15+2 5 4m+1 fy+3 as+1
29+2 1z+a 1e+3 3f+2 1i+e 16 3+1 b+3 1a+a 8 1q+2 11+d h+1 19 d+2 1d+d 9+3 2+1 2l+b 7 3 4e+b m+3 1k+1
2+6 3+1 3+2 a b+1 3+6 4+4 5d+h o 2a+j 6k+6 3+8 s+1 2b+g 2z+c 2u+e 75+e 6u+5 2+1 3+3 2 2+1 3y+6 3+6
4 t+9 15+6 2+3 9 a+a 1b+f ba+7 2+7 2b+l 2+d 3f+5 4 2+1 2+6 2 1v+4 2+1 2+4 9o+3 a+1 2 1d+6 4+4 45a
7+e asb+4 1o+6 t5 2+1i 8+3 2a c+1 f58+1 3mq+19 3+m f3+4 4+5 9+7 3+6 v+3 45+2 1j0+1i 5+1d 9 f n+4
2+e 11t+6 2+g 3+6 2+1 2+4 2t 4h+6 ag 1q+3 e5+3 rl+6 32+6 gzhy+6n
]],
["mark"] = "m",
["mathsymbol"] = "sm",
["mc"] = [[
1s3 1k 3+2 9+3 2+1 1f+1 1n+2 7+1 3+1 b 18 1n+2 1v 1n+2 9 2+1 1i+1 1n 2 7+1 3+1 b 2v+1 2+1 4+2 2+2 b
16+2 1q+3 1q+1 1n 2+4 3+1 2+1 a+1 t f+1 1n+2 6+2 2+2 b 17+1 24+2 7+7 j+1 97+1 1s 4s+1 5 7 3+1 q+1
b+2 3+6 m+1 3+5 3 b+2 1a1 v 3m 8+7 2+1 9n+3 3+2 5+1 2+5 69+1 1n 2 a 2+1 9+5 42 1d 6 2+4 2+1 1q v
5+1 3 1p 3+2 2 4+1 1d+7 9+1 4s m 3sn+1 np0+1 3 2h+1 1f+f 3z+1 1c 1d+1 5+1 3+2 33+1 3+1 p 1a 2 32
3+1 6 6m+1 2+1 2+1 2 jro 2 3k 1a+2 5+1 38 p+1 1o 1d+2 a+1 e 2m+2 4+1 2 4r+2 w+1 1n+1 2+3 3+1 3+2 a
b+1 5u+2 9+1 4 2z+2 7 2+3 3 6m+2 7+3 3 36+2 9+1 2 32 2+1 7 2y+1 5 7a+2 a 6w+5 2+1 5 3 2 3z+2 9+3 5
2d u+1 1r bc f 2z 8 3 5y+4 5+1 2 9r+1 d 1d+1 9+1 2 ftc+1i 2x+1 j90+1 7+5
]],
["me"] = "w8+1 4dx 17j+3 2+2 qdo+2 ",
["mn"] = [[
lc+33 7o+4 7e+18 2 2+1 2+1 2 21+a 1d+k h 2u+6 3+5 3+1 2+3 10 v+q 2k+a 1n+8 a p+3 2+8 2+2 2+4 18+2
1p+7 17+n 2+v 1k 2 5+7 5 4+6 b+1 u 1n 5+3 9 l+1 r 3+1 1m 5+1 5+1 3+2 4 v+1 4 c+1 1m 5+4 2+1 5 l+1
n+5 2 1n 3 2+3 9 8+1 c+1 v 1q d 1f 4 1k 2+2 6+2 2+3 8+1 c+1 u 1n 3 7 6+1 l+1 t+1 1m+1 5+3 9 l+1 u
21 8+2 2 2j 3+6 d+7 2r 3+8 c+6 22+1 s 2 2 1k+d 2+4 2+1 6+a 2+z a 2v+3 2+5 2+1 3+1 q+1 5+2 h+3 e 3+1
7 g jk+2 qb+2 u+1 v+1 v+1 1t+1 2+6 9 3+a a 1a+2 2 3a+1 z 3b+2 5+1 a 7+2 64+1 3 1n 2+6 2 2 3+7 7+9 3
1d+d 2+f 1e+3 1d 2+4 2 6 15+8 d+1 x+3 3+1 2+2 1l 2+1 4 2+2 1n+7 3+1 49+2 2+c 2+6 5 7 4+1 5j+1r k1+c
5 4+b 2db+2 3y 2p+v ff+3 30+1 n9x 5+9 x+1 29+1 7l 4 5 q+1 6 48+1 r+h e 13+7 q+a 1b+2 1d 3+3 3+1 14
1w+5 3+1 3+1 d 9 1c 1g 2+2 3+1 6+1 2 17+1 9 6n 3 5 fn5 ki+f h+f r2 6b 46+4 1af+2 2+1 6+3 15+2 5
4m+1 fy+3 as+1 29+2 1z+a 1e+3 3g 1j+e 16 3+1 b+2 1e+3 3+1 8 1q+2 11+4 2+7 1r d+1 1h+8 b+3 3 2o+2 3
2+1 7 3 4e 4+7 m+1 1m+1 4 12+6 4+4 5g+7 3+2 2 o 2d+5 2 5+1 2+1 6n+3 7+1 2+1 s+1 2e+7 3 2+1 2z 2 3+5
2 2u+2 3+3 2+4 78+8 2+1 75+1 2 5 41+3 3+1 5 x+9 15+5 3+3 9 a+5 3+2 1b+c 2+1 bb+6 2+5 2 2b+l 3+6 2+1
2+1 3f+5 4 2+1 2+6 2 21+1 4 2 9o+1 c+1 1h+4 6 2 45a 7+e asb+4 1o+6 t5 1s+3 2a f5l+1 3mq+19 3+m f5+2
i+7 3+6 v+3 45+2 1j0+1i 5+1d 9 f n+4 2+e 11t+6 2+g 3+6 2+1 2+4 2t 4h+6 ag 1q+3 e5+3 rl+6 32+6
gzhy+6n
]],
["modifierletter"] = "lm",
["modifiersymbol"] = "sk",
["n"] = [[
1c+9 3d+1 6 3+2 142+9 3r+9 5j+9 bh+9 3b+9 5+5 31+9 3b+9 3b+9 3+5 33+c 38+9 9+6 2w+9 2x+6 8+i 32+9
2p+9 3b+9 1z+j 7h+9 1z+9 k0+j oi+2 6o+9 7+9 n+9 8d+9 3l+a 4m+9 7+9 53+9 2f+9 3r+9 7+9 t3 4+5 7+9
5j+1e 3+4 k7+1n 27+l hj+t 12i lm q+8 f+2 9k+3 3v+9 v+7 2+e x+9 14+e msh+9 59+9 8x+5 4b+9 13+9 5j+9
n+9 2f+9 bb+9 gev+9 dq+18 d+1k i+1 9i+q 11+3 u 9 3r+4 5n+9 q7+7 q+6 14+8 24+4 n+5 4h+1 3+f 3+19
1t+8 1h+1 v+2 24+4 2x+7 p+7 16+6 97+5 1d+9 87+u 4f+9 17+3 35+6 3r+t 3l+9 1p+9 41+9 8+j 70+9 9j+9
3b+9 af+9 2v+9 2v+b bp+i 2m+9 l3+s 6c+9 1z+9 br+9 2v+k to+32 dte+9 2f+9 3r+9 2+6 m7+m jsa+j d+j
31+o uu+1d 1tt+9 br+9 dz+9 r2+8 3l+9 m0+1m 2+2 2+3 25+18 2+e qr+c 25g+9
]],
["nd"] = [[
1c+9 17r+9 3r+9 5j+9 bh+9 3b+9 3b+9 3b+9 3b+9 3b+9 3b+9 3b+9 3b+9 3b+9 2p+9 3b+9 1z+9 7r+9 1z+9
1fr+9 13+9 8d+9 3l+9 4n+9 7+9 53+9 2f+9 3r+9 7+9 r7r+9 iv+9 13+9 5j+9 n+9 2f+9 bb+9 gev+9 13b+9
1on+9 ml+9 3l+9 1p+9 41+9 7r+9 9j+9 3b+9 af+9 2v+9 2v+9 br+9 2v+9 l3+9 6v+9 1z+9 br+9 etj+9 2f+9
3r+9 lf9+1d 1tt+9 br+9 dz+9 uv+9 3o7+9
]],
["nl"] = [[
4j2+2 228+y 3+3 2v3 q+8 f+2 nfw+9 hu9+1g ct 9 3r+4 6cr+32
]],
["no"] = [[
4y+1 6 3+2 1ti+5 ah+5 3d+2 3q+6 62+6 i+8 c2+9 ty+j vo+9 dd 1au 4+5 7+9 5j+f 16 k7+1n 27+l hj+t 12i
wl+3 3v+9 v+7 2+e x+9 14+e n75+5 hjm+18 1u+3 i+1 9i+q 11+3 111+7 q+6 14+8 24+4 n+5 4h+1 3+f 3+19
1t+8 1h+1 v+2 24+4 2x+7 p+7 16+6 97+5 9t+u 4f+9 17+3 35+6 3r+j ak+j 11i+1 bz+8 o8+i no+k ex3+6 m7+m
jsa+j d+j 31+o 47j+8 pu+1m 2+2 2+3 25+18 2+e qr+c
]],
["nonspacingmark"] = "mn",
["number"] = "n",
["openpunctuation"] = "ps",
["other"] = "c",
["otherletter"] = "lo",
["othernumber"] = "no",
["otherpunctuation"] = "po",
["othersymbol"] = "so",
["p"] = [[
x+2 2+5 2+3 b+1 4+1 r+2 2 s 2 10 6 4 b+1 4 4 jj 9 cz+5 16+1 1g 2 3 3 19+1 l+1 2+1 e 2+2 23+3 2v
18+d 6i+2 1j+e w 7a+1 b 3x 3d 3e av d a8 2j b+1 4p+e 2 12+3 20 23+4 5+1 34+5 4s h1+8 48 ha 19+1
27+2 20+1 4e+2 2+2 12+a 8q+1 61+1 3l+6 2+5 4t+6 t+1 3i+3 1o+4 1r+1 1t+7 c n1+n 9+j 2+c 2+b v+1 f+1
hm+3 u+1 u6+d 28+1 w+9 b8+l 1s+3 x+1 l8+3 2+1 35 40+1a 2+v 3+b bo+2 5+9 3+b h d 2r 2j mwz+1 7i+2 2s
b 38+5 al+3 2f+1 15+2 2 1e+1 1c 2q+c h+1 3h+3 3j+1 h+1 6y g2b+1 5t+9 n+y 2+d 2 5 2+1 46+2 2+5 2+3
b+1 4+1 r+2 2 s 2 2+6 bf+2 il 1d bj ko 5k w 7l+8 13 35+6 1v+6 2i+3 lt 4o+4 19+3 5a+6 32+1 2+3 3j+3
1d+1 28+3 5 e 2+2 2h+5 30 bm+4 b+1 2 2x 6z+m 2y+2 t+c 25 3n+2 71 7d+2 4c 2l+7 2c+2 2+4 2m+9 8o+4
17+1 hy+1 23+c 4w vl+4 29p+1 bjw+1 3q 1u+4 9 nn+3 94 f5p 5wo+4 2xf+1
]],
["paragraphseparator"] = "zp",
["pc"] = "2n 6ao+1 k 17tr+1 p+2 6o ",
["pd"] = [[
19 125 1g 2te sm 1l6+5 2rm 3 w+1 5 t cf k 34 14lt+1 12 b 4q 334
]],
["pe"] = [[
15 1g w 2wu 2 1gf 1wq 1k g hn 2 v u7 2 2 2 2 2 2 29 x 2 2 2 2 b9 2 2 2 2 2 2 2 2 2 2 1t 2 y ti 2 2
2 19 2 2 2 bx 2 2 2 2 4 2 2 2 3+1 14in 62 u 2 2 2 2 2 2 2 4 i 2 2 4r 1g w 3 3
]],
["pf"] = "57 672 4 t 2q1 2 5 3 g 4 ",
["pi"] = "4r 67h 3+1 3 q 2q1 2 5 3 g 4 ",
["po"] = [[
x+2 2+2 3 2 2+1 b+1 4+1 s 1x 6 f+1 8 jj 9 cz+5 16 1j 3 3 19+1 l+1 2+1 e 2+2 23+3 2v 18+d 6i+2 1j+e
w 7a+1 b 3x 3d 3e av d a8 2j b+1 4p+e 2 35 23+4 5+1 34+5 4s h1+8 li 3h+2 20+1 4e+2 2+2 12+5 2+3
8q+1 61+1 3l+6 2+5 4t+6 t+1 3i+3 1o+4 1r+1 1t+7 c n7+1 9+7 9+8 3+3 3+2 4+a 2 2+9 2hn+3 2+1 35 40+1
5+2 3 3+8 2+1 2 3+1 b+4 2+9 3+3 2 2+c 3+2 bx+2 1m 5a mwz+1 7i+2 2s b 38+5 al+3 2f+1 15+2 2 1e+1 1c
2q+c h+1 3h+3 3j+1 h+1 6y g85+6 3 n l+1 3+3 4+2 2+3 8+2 7 2+1 46+2 2+2 3 2 2+1 b+1 4+1 s 11 3+1
bf+2 il 1d bj ko 5k w 7l+8 13 35+6 1v+6 2i+3 qh+4 19+3 5a+6 32+1 2+3 3j+3 1d+1 28+3 5 e 2+2 2h+5 30
bm+4 b+1 2 2x 6z+m 2y+2 t+c 25 3n+2 71 7d+2 4c 2l+7 2c+2 2+4 2m+9 8o+4 17+1 hy+1 23+c 4w vl+4 29p+1
bjw+1 3q 1u+4 9 nn+3 94 f5p 5wo+4 2xf+1
]],
["privateuse"] = "co",
["ps"] = [[
14 1f w 2wv 2 1gf 1vj 4 13 1k g hn 2 v u7 2 2 2 2 2 2 29 x 2 2 2 2 b9 2 2 2 2 2 2 2 2 2 2 1t 2 y ti
2 2 2 q j 2 2 2 bx 2 2 2 2 4 2 2 2 3 14iq 60 u 2 2 2 2 2 2 2 4 i 2 2 4r 1f w 4 3
]],
["punct"] = "p",
["punctuation"] = "p",
["s"] = [[
10 7 h+2 w 2 s 2 10+4 2+1 3 2+3 3 4 v w cr+3 d+d 6+6 2 2+g 3a f+1 35 3w 7f+2 3b+2 3 3+1 5r b k+1 6w
8+1 3t a2+1 7+1 6u 3j 3n+7 3p 5s 16 5i 5e+2 g 2+2 3+5 l 2 2 3q+7 2+5 2+1 6+3 5i+1 kx+9 k4 a6 9x
4e+x 9u+9 a+8 u9 2+2 c+2 e+2 e+2 e+1 1y e 14+2 e+2 k+w 1s+1 2+3 2+1 b 2+2 6+5 2 2 2 5 c+1 5+4 6+3 2
1n+1 5+af 5+s 3+6z q+a 2a+25 n+h3 19+1c 3+u b+b6 n+1q 5+v 3+ad 3+v 2+2w 6e+5 9y+1 1b+p 2+2g d+5x
r+b 9 e+1 d m+1 7+1 2k+1 6s+1 5+9 x+z t+u c+t 9 g+v b+12 g+8v 535+1r h3l+1i fu+m a+1 2w+1 4e+3 b+3
fy+2 6a f+1 fr2 3t+g am+f 3k 19+3 2r 2+2 3 4b 7 h+2 w 2 s 2 3m+6 2+6 e+1 8q+8 1m+g 3+2 2+c 4 1c+18
1a3+1 gg 2gn 1p2+s evf+3 6 g2f 3p0+37 1p+6t b+12 3+1n 6+2 n+1 8+t 5+1o m+1t 4 57+2e ob q w q w q w
q w q 1p+e7 1k+3 1f+7 2+d 2+1 1c9 c0 1wt 4 3i ci+1 7j+17 5+2r d+e 3+e 2+e 2+10 o+4g 1l+s e+17 5+8
8+1 f+5 4b+rb 5+g 4+c 4+3a 5+2m 7+b 5 g+b 5+1j 9+9 7+13 9+t 3+1 27+9f d+d 3+c 4+8 8+19 2+6 9+d 5+8
8+8 8+42 2+1i
]],
["sc"] = [[
10 3i+3 yy 3g dv+1 dv+1 8 6u 7c g6 1wc 1qd+w qrc gxw 31 4b 64+1 4+1 6bb+3 12jj 1wx
]],
["separator"] = "z",
["sk"] = [[
2m 2 20 7 5 4 ei+3 d+d 6+6 2 2+g 3a f+1 zn 4l1 2+2 c+2 e+2 e+2 e+1 3a5+1 ndw+m a+1 2w+1 r5 f+1
fuv+g os 2 4j 1c7s+4
]],
["sm"] = [[
17 h+2 1q 2 1a 5 12 w lb eo+2 56k e 14+2 e+2 3w 14+4 7 1x+4 6+1 5 3 3 8 w+1 3 2 w+7f x+1 2j v+o
15+5 d2 a 1j+7 34 9d+4 3+u b+f 75+3m n+1q 5+v 3+75 1d+k 3+5 1525 mx 2+2 4l h+2 1q 2 3o 7+3 16fp q w
q w q w q w q 4kt+1
]],
["so"] = [[
4m 3 5 2 r6 7f+1 3k+1 5r b k+1 6w ec ae 3n+5 2 3p 5s 16 aw+2 g 2+2 3+5 l 2 2 3q+7 2+5 2+1 6+3 5i+1
kx+9 k4 k3 4e+x 9u+9 a+8 138+1 2+3 2+1 b 2+1 7+5 2 2 2 5 c+1 f 2+1 2 1n+1 a+4 3+3 2+1 2+1 2+6 2+u
3+1 2 2+u 7h+7 5+j 3+6 3+28 2+t q+13 7+1w q+a 2a+25 n+52 2+8 2+1h 9+32 2+6v 19+17 1t+73 e9+1b m+1
7+12 3+v 2+2w 6e+5 9y+1 1b+p 2+2g d+5x r+b 9 e+1 d m+1 7+1 9d+1 5+9 x+z t+u c+t 9 g+v b+12 g+8v
535+1r h3l+1i o2+3 b+1 2 fy+2 gcn+f 3k 1a+2 dh 4 5+1 e+1 8q+8 1m+g 3+2 2+c 4 1c+18 1a3+1 gg 2gn
1p2+7 5+g evf+3 6 g2f 3p0+37 1p+6t b+12 3+1n 6+2 n+1 8+t 5+1o m+1t 4 57+2e x6+e7 1k+3 1f+7 2+d 2+1
1c9 28t 3m k2+17 5+2r d+e 3+e 2+e 2+10 o+4g 1l+s e+17 5+8 8+1 f+5 4b+6y 6+k7 5+g 4+c 4+3a 5+2m 7+b
5 g+b 5+1j 9+9 7+13 9+t 3+1 27+9f d+d 3+c 4+8 8+19 2+6 9+d 5+8 8+8 8+42 2+1i
]],
["spaceseparator"] = "zs",
["spacingmark"] = "mc",
["surrogate"] = "cs",
["symbol"] = "s",
["titlecaseletter"] = "lt",
["unassigned"] = "cn",
["uppercaseletter"] = "lu",
["z"] = "w 3k 4bk 1vk+a u+1 6 1c 335 ",
["zl"] = "6co ",
["zp"] = "6cp ",
["zs"] = "w 3k 4bk 1vk+a 11 1c 335 ",
},
gcb = {
["cn"] = "control",
["control"] = [[
0+9 2+1 2+h 2o+w e 12n 3jm 1kt 3+1 p+6 1e+f 17yo 6p+b ab9+f qxt+3 440+7 h406+v 2p+3j 6p+2rz
]],
["cr"] = "d ",
["ex"] = "extend",
["extend"] = [[
lc+33 7o+6 7c+18 2 2+1 2+1 2 21+a 1d+k h 2u+6 3+5 3+1 2+3 10 v+q 2k+a 1n+8 a p+3 2+8 2+2 2+4 18+2
1p+7 17+n 2+v 1k 2 5+7 5 4+6 b+1 u 1n 2 3+3 9 a b+1 r 3+1 1m 5+1 5+1 3+2 4 v+1 4 c+1 1m 5+4 2+1 5
l+1 n+5 2 1n 2+1 2+3 9 8+2 b+1 v 1o 2 d a 15 4 1k 2+2 6+2 2+3 8+1 c+1 u 1n 3 3 4 6+1 8+1 c+1 t+1
1m+1 2 3+3 9 a b+1 u 21 5 3+2 2 9 2a 3+6 d+7 2r 3+8 c+6 22+1 s 2 2 1k+d 2+4 2+1 6+a 2+z a 2v+3 2+5
2+1 3+1 q+1 5+2 h+3 e 3+1 7 g jk+2 qb+2 u+1 v+1 v+1 1t+1 2+6 9 3+a a 1a+2 2 3a+1 z 3b+2 5+1 a 7+2
64+1 3 1n 2+6 2 2 3+7 7+9 3 1d+u 1e+3 1d+6 2 6 15+8 d+1 x+3 3+1 2+2 1l 2+1 4 2+2 1n+7 3+1 49+2 2+c
2+6 5 7 4+1 5j+1r el 5g+w 2db+2 3y 2p+v ff+5 2y+1 n9x+3 2+9 x+1 29+1 7l 4 5 q+1 6 48+1 r+h e 13+7
q+a 1b+2 1d 3+3 3+1 14 1w+5 3+1 3+1 d 9 1c 1g 2+2 3+1 6+1 2 17+1 9 6n 3 5 fn5 ki+f h+f a7+1 gu 6b
46+4 1af+2 2+1 6+3 15+2 5 4m+1 fy+3 as+1 29+2 1z+a 1e+3 3g 1j+e 16 3+1 b+2 1e+3 3+1 8 1q+2 11+4 2+7
1r d+1 1h+8 b+3 3 2o+2 3 2+1 7 3 4e 4+7 m+1 1m+1 2 2 n f+6 4+4 5g+7 3+2 2 o 2a 3+5 2 3 2+1 2+1 6k
3+3 7+1 2+1 s+1 2e+7 3 2+1 2z 2 3+5 2 2u+2 3+3 2+4 78+8 2+1 6u b+1 2 5 41+3 3+1 5 x+9 15+5 3+3 9
a+5 3+2 1b+c 2+1 bb+6 2+5 2 2b+l 3+6 2+1 2+1 3f+5 4 2+1 2+6 2 21+1 4 2 9o+1 c+1 1h+4 6 2 45a 7+e
asb+4 1o+6 t5 1s+3 2a f5l+1 3mq+19 3+m f3 2+2 5+4 9+7 3+6 v+3 45+2 1j0+1i 5+1d 9 f n+4 2+e 11t+6
2+g 3+6 2+1 2+4 2t 4h+6 ag 1q+3 e5+3 rl+6 32+6 241+4 gx7l+2n 3l+6n
]],
["l"] = "3cw+2n u0x+s ",
["lf"] = "a ",
["lv"] = [[
xz4 s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s
s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s
s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s
s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s
s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s
s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s
s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s
s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s s
]],
["lvt"] = [[
xz5+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q
2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q
2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q
2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q
2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q
2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q
2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q
2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q
2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q
2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q
2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q
2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q
2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q
2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q
2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q
2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q 2+q
]],
["pp"] = "prepend",
["prepend"] = [[
16o+5 60 1e ap+1 29 vg 1f8v g 6t+1 1h8 2 6x 22+5 jh cc
]],
["regionalindicator"] = "2qcm+p ",
["ri"] = "regionalindicator",
["sm"] = "spacingmark",
["spacingmark"] = [[
1s3 1k 3+2 9+3 2+1 1f+1 1o+1 7+1 3+1 1j 1n+2 1v 1n+2 9 2+1 1i+1 1p 7+1 3+1 37 2+1 4+2 2+2 1h+2 1q+3
1q+1 1n 2+1 2+1 3+1 2+1 14 f+1 1o+1 6+2 2+2 1i+1 25+1 7+6 k+1 1s 3k 3v+1 1s 4y a+1 q+1 19 1ap v 3m
8+7 2+1 9n+3 3+2 5+1 2+5 69+1 1n 2 m+5 42 1j 2+4 2+1 1q v 5+1 3 1p 3+2 2 4+1 1d+7 9+1 4s m rho+1 3
2h+1 1f+f 3z+1 1c 1d+1 5+1 3+2 33+1 3+1 p 4e 3+1 6 6m+1 2+1 2+1 2 jro 2 3k 1a+2 5+1 38 p+1 1o 1d+2
a+1 e 2m+2 4+1 2 4r+2 w+1 1o 2+3 3+1 3+2 l+1 5u+2 9+1 4 30+1 7 2+1 2 3 6n+1 7+3 3 36+2 9+1 2 32 2+1
7 34 7a+2 a 6x+4 2+1 5 3 2 3z+2 9+3 5 2d u+1 1r bc f 2z 8 3 5y+4 5+1 2 9r+1 d 1d+1 9+1 2 ftc+1i
2x+1 j91 7
]],
["t"] = "3hk+2f 132k+1c ",
["v"] = "3fk+1z 1349+m ",
["zwj"] = "6bx ",
},
sc = {
["adlam"] = "2olc+23 5+9 5+1 ",
["adlm"] = "adlam",
["aghb"] = "caucasianalbanian",
["ahom"] = "1j40+q 3+e 5+m ",
["anatolianhieroglyphs"] = "1s00+g6 ",
["arab"] = "arabic",
["arabic"] = [[
16o+4 2+5 2+d 2+2 2+v 2+9 c+p 2+2z 2+x 29+1b 6p+u 2+1 7+21 2+s 1bv5+36 h+a2 3+27 3+1h 8 x+f 35+4
2+3q 31g+u 3j+2 181t+3 2+q 2+1 2 3 2+9 2+3 2 2 7 5 2 2 2+2 2+1 2 3 2 2 2 2 2+1 2 3+3 2+6 2+3 2+3 2
2+9 2+g 6+2 2+4 2+g 1h+1
]],
["armenian"] = "10x+11 3+1d 3+2 1chw+4 ",
["armi"] = "imperialaramaic",
["armn"] = "armenian",
["avestan"] = "1gqo+1h 4+6 ",
["avst"] = "avestan",
["bali"] = "balinese",
["balinese"] = "5c0+24 4+1a ",
["bamu"] = "bamum",
["bamum"] = "www+2f 124p+fs ",
["bass"] = "bassavah",
["bassavah"] = "1zo0+t 3+5 ",
["batak"] = "5hc+1f 9+3 ",
["batk"] = "batak",
["beng"] = "bengali",
["bengali"] = [[
1vk+3 2+7 3+1 3+l 2+6 2 4+3 3+8 3+1 3+3 9 5+1 2+4 3+o
]],
["bhaiksuki"] = "1k3k+8 2+18 2+d b+s ",
["bhks"] = "bhaiksuki",
["bopo"] = "bopomofo",
["bopomofo"] = "kq+1 93u+16 35+v ",
["brah"] = "brahmi",
["brahmi"] = "1hq8+25 5+z a ",
["brai"] = "braille",
["braille"] = "7wg+73 ",
["bugi"] = "buginese",
["buginese"] = "54w+r 3+1 ",
["buhd"] = "buhid",
["buhid"] = "4lc+j ",
["cakm"] = "chakma",
["canadianaboriginal"] = "3y8+hr fl+1x 1ewr+f ",
["cans"] = "canadianaboriginal",
["cari"] = "carian",
["carian"] = "1f34+1c ",
["caucasianalbanian"] = "1flc+1f c ",
["chakma"] = "1hxc+1g 2+h ",
["cham"] = "xkw+1i a+d 3+9 3+3 ",
["cher"] = "cherokee",
["cherokee"] = "3vk+2d 3+5 twz+27 ",
["chorasmian"] = "1ho0+r ",
["chrs"] = "chorasmian",
["common"] = [[
0+1s r+5 r+1a 2+e 2+4 o w ci+12 6+4 3+j 39 a 7 2 hq 7 f 4 x 4d ed 3m+1 yi ba+3 83 168+2 20+1 5o+1 2
y6 e 8+3 2+5 2+2 3 li+b 3+2e 2+a 4+a 2+e i+w 1s+11 2+2 3+5 2+q 2+g 16+2 5+ie q+a m+pr 75+hf 3+v
2+2w e9+2l b7+b 5+4 2 2+o g+7 5+3 2k+1 4 2j+1 44+f x+z 1p+1r w+28 1c 2h+4n 535+1r hkx+x 2v+2 4m+9
6t 4h b0 f+1 g5v+1 5t+9 n+y 2+i 2+3 44 2+v r+5 r+a b 1a+1 1t+6 2+6 b+4 77+2 5+18 4+8 29+c 1g+18
6d+q 10o5+3 3ot+37 1p+6t b+12 3+1p 4+g 9+1 8+t 5+1o 5y+j d+j d+2e a+o 3s+2c 2+1y 2+1 3 3+1 3+3 2+b
2 2+6 2+1s 2+3 3+7 2+6 2+r 2+3 2+4 2 4+6 2+9f 3+83 3+1d 41e+1v 25+1o jn+17 5+2r d+e 3+e 2+e 2+10
b+4t 1l+p 2+1 e+17 5+8 8+1 f+5 4b+rb 5+g 4+c 4+3a 5+2m 7+b 5 g+b 5+1j 9+9 7+13 9+t 3+1 27+9f d+d
3+c 4+8 8+19 2+6 9+d 5+8 8+8 8+42 2+1i 12+9 gvm0 v+2n
]],
["copt"] = "coptic",
["coptic"] = "rm+d 80h+37 6+6 ",
["cpmn"] = "cyprominoan",
["cprt"] = "cypriot",
["cuneiform"] = "1kw0+pl 2v+32 2+4 c+5f ",
["cypriot"] = "1g5c+5 3 2+17 2+1 4 3 ",
["cyprominoan"] = "1nyo+2q ",
["cyrillic"] = [[
sg+3o 3+4o 4lt+8 4j 25 38o+v nr5+2n han+1 18n5+1p y
]],
["cyrl"] = "cyrillic",
["deseret"] = "1fcw+27 ",
["deva"] = "devanagari",
["devanagari"] = "1s0+28 5+e 3+p vhd+v mip+9 ",
["diak"] = "divesakuru",
["divesakuru"] = "1ji8+6 3 3+7 2+1 2+t 2+1 3+b a+9 ",
["dogr"] = "dogra",
["dogra"] = "1jb4+1n ",
["dsrt"] = "deseret",
["dupl"] = "duployan",
["duployan"] = "2fpc+2y 6+c 4+8 8+9 3+3 ",
["egyp"] = "egyptianhieroglyphs",
["egyptianhieroglyphs"] = "1o1s+ut ",
["elba"] = "elbasan",
["elbasan"] = "1fk0+13 ",
["elym"] = "elymaic",
["elymaic"] = "1hpc+m ",
["ethi"] = "ethiopic",
["ethiopic"] = [[
3k0+20 2+3 3+6 2 2+3 3+14 2+3 3+w 2+3 3+6 2 2+3 3+e 2+1k 2+3 3+1u 3+v 4+p 547+m a+6 2+6 2+6 2+6 2+6
2+6 2+6 2+6 opv+5 3+5 3+5 a+6 2+6 1qk2+6 2+3 2+1 2+e
]],
["geor"] = "georgian",
["georgian"] = [[
3a8+11 2 6 3+16 2+3 2a9+16 3+2 37l+11 2 6
]],
["glag"] = "glagolitic",
["glagolitic"] = "8ow+2n 2e1t+6 2+g 3+6 2+1 2+4 ",
["gong"] = "gunjalagondi",
["gonm"] = "masaramgondi",
["goth"] = "gothic",
["gothic"] = "1f74+q ",
["gran"] = "grantha",
["grantha"] = [[
1ibk+3 2+7 3+1 3+l 2+6 2+1 2+4 3+8 3+1 3+2 3 7 6+6 3+6 4+4
]],
["greek"] = [[
og+3 2+2 3+3 2 5 2 2+2 2 2+j 2+1q f+f 4yv+4 1f+4 5+4 2d 8x+l 3+5 3+11 3+5 3+7 2 2 2 2+u 3+1g 2+e
2+d 3+5 2+i 3+2 2+8 88 rb3 gyj+26 i 155s+1x
]],
["grek"] = "greek",
["gujarati"] = [[
22p+2 2+8 2+2 2+l 2+6 2+1 2+4 3+9 2+2 2+2 3 g+3 3+b 8+6
]],
["gujr"] = "gujarati",
["gunjalagondi"] = "1kdc+5 2+1 2+10 2+1 2+5 8+9 ",
["gurmukhi"] = [[
1z5+2 2+5 5+1 3+l 2+6 2+1 2+1 2+1 3 2+4 5+1 3+2 4 8+3 2 8+g
]],
["guru"] = "gurmukhi",
["han"] = [[
96o+p 2+2g d+5x 1c 2 q+8 f+3 qt+533 1t+g73 hkx+a5 3+2x n49+1 d+1 sgf+wyn x+37d 7+65 3+4g1 f+5rk
2e8+f1 15v+3t6 6+38f
]],
["hang"] = "hangul",
["hangul"] = [[
3cw+73 5yn+1 76+2l 36+u 1u+u nhe+s hw+8mb d+m 5+1c 7tx+u 4+5 3+5 3+5 3+2
]],
["hani"] = "han",
["hanifirohingya"] = "1h4w+13 9+9 ",
["hano"] = "hanunoo",
["hanunoo"] = "4kg+k ",
["hatr"] = "hatran",
["hatran"] = "1gbk+i 2+1 6+4 ",
["hebr"] = "hebrew",
["hebrew"] = [[
13l+1i 9+q 5+5 1cfd+p 2+4 2 2+1 2+1 2+9
]],
["hira"] = "hiragana",
["hiragana"] = "9j5+2d 7+2 23qa+7y j u+2 cry ",
["hluw"] = "anatolianhieroglyphs",
["hmng"] = "pahawhhmong",
["hmnp"] = "nyiakengpuachuehmong",
["hung"] = "oldhungarian",
["imperialaramaic"] = "1g74+l 2+8 ",
["inherited"] = [[
lc+33 7q+1 cl+a r kh+3 3fg+u ea+2 2+c 2+6 5 7 4+1 5j+1r el+1 5f+w 30a+3 30+1 14km+f h+d r4 6b 38b
1139+19 3+m f5+2 i+7 3+6 v+3 h45v+6n
]],
["inscriptionalpahlavi"] = "1gtc+i 6+7 ",
["inscriptionalparthian"] = "1gsg+l 3+7 ",
["ital"] = "olditalic",
["java"] = "javanese",
["javanese"] = "xhc+25 3+9 5+1 ",
["kaithi"] = "1hts+1u b ",
["kali"] = "kayahli",
["kana"] = "katakana",
["kannada"] = [[
2gw+c 2+2 2+m 2+9 2+4 3+8 2+2 2+3 8+1 7+1 2+3 3+9 2+2
]],
["katakana"] = [[
9lt+2h 3+2 6p+f 5t+1a 2+2f 14b3+9 2+18 ytv+3 2+6 2+1 2 80+2 1f f+3
]],
["kawi"] = "1kow+g 2+14 4+r ",
["kayahli"] = "xds+19 2 ",
["khar"] = "kharoshthi",
["kharoshthi"] = "1gjk+3 2+1 6+7 2+2 2+s 3+2 5+9 8+8 ",
["khitansmallscript"] = "20o4 5cs+d1 ",
["khmer"] = "4n4+2l 3+9 7+9 dj+v ",
["khmr"] = "khmer",
["khoj"] = "khojki",
["khojki"] = "1i4g+h 2+1a ",
["khudawadi"] = "1i9c+1m 6+9 ",
["kits"] = "khitansmallscript",
["knda"] = "kannada",
["kthi"] = "kaithi",
["lana"] = "taitham",
["lao"] = [[
2v5+1 2 2+4 2+n 2 2+m 3+4 2 2+6 2+9 3+3
]],
["laoo"] = "lao",
["latin"] = [[
1t+p 7+p 1c g 6+m 2+u 2+cg 14+4 55o+11 7+1c 6+3 6+c 2+1x 1u+73 aa e h+c 3y+1 7 s i+14 254+v o83+2t
4+1r 6+1 2 2+4 p+d mp+16 2+8 2+3 fpz+6 t7+p 7+p 1ly+5 2+15 2+8 16iu+u 7+5
]],
["latn"] = "latin",
["lepc"] = "lepcha",
["lepcha"] = "5j4+1j 4+e 4+2 ",
["limb"] = "limbu",
["limbu"] = "4xs+u 2+b 5+b 5 4+b ",
["lina"] = "lineara",
["linb"] = "linearb",
["lineara"] = "1fr4+8m a+l b+7 ",
["linearb"] = "1ekg+b 2+p 2+i 2+1 2+e 3+d z+3e ",
["lisu"] = "wk0+1b o8h ",
["lyci"] = "lycian",
["lycian"] = "1f28+s ",
["lydi"] = "lydian",
["lydian"] = "1gdc+p 6 ",
["mahajani"] = "1hzk+12 ",
["mahj"] = "mahajani",
["maka"] = "makasar",
["makasar"] = "1ko0+o ",
["malayalam"] = "2kg+c 2+2 2+1e 2+2 2+5 5+f 3+p ",
["mand"] = "mandaic",
["mandaic"] = "1mo+r 3 ",
["mani"] = "manichaean",
["manichaean"] = "1gow+12 5+b ",
["marc"] = "marchen",
["marchen"] = "1k6o+v 3+l 2+d ",
["masaramgondi"] = "1kao+6 2+1 2+17 4 2+1 2+8 9+9 ",
["medefaidrin"] = "20cg+2i ",
["medf"] = "medefaidrin",
["meeteimayek"] = "xr4+m 5m+19 3+9 ",
["mend"] = "mendekikakui",
["mendekikakui"] = "2oe8+5g 3+f ",
["merc"] = "meroiticcursive",
["mero"] = "meroitichieroglyphs",
["meroiticcursive"] = "1ggw+n 5+j 3+19 ",
["meroitichieroglyphs"] = "1gg0+v ",
["miao"] = "20hs+22 5+1k 8+g ",
["mlym"] = "malayalam",
["modi"] = "1iww+1w c+9 ",
["mong"] = "mongolian",
["mongolian"] = "4qo+1 3 2+j 7+2g 8+16 1e46+c ",
["mro"] = "1zk0+u 2+9 5+1 ",
["mroo"] = "mro",
["mtei"] = "meeteimayek",
["mult"] = "multani",
["multani"] = "1i80+6 2 2+3 2+e 2+a ",
["myanmar"] = "35s+4f u9t+u 2q+v ",
["mymr"] = "myanmar",
["nabataean"] = "1g8w+u 9+8 ",
["nagm"] = "nagmundari",
["nagmundari"] = "2nrk+15 ",
["nand"] = "nandinagari",
["nandinagari"] = "1jmo+7 3+19 3+a ",
["narb"] = "oldnortharabian",
["nbat"] = "nabataean",
["newa"] = "1iio+2j 2+4 ",
["newtailue"] = "51c+17 5+p 7+a 4+1 ",
["nko"] = "1j4+1m 3+2 ",
["nkoo"] = "nko",
["nshu"] = "nushu",
["nushu"] = "20o1 cy7+az ",
["nyiakengpuachuehmong"] = "2n0g+18 4+d 3+9 5+1 ",
["ogam"] = "ogham",
["ogham"] = "4g0+s ",
["olchiki"] = "5lc+1b ",
["olck"] = "olchiki",
["oldhungarian"] = "1h1c+1e e+1e 8+5 ",
["olditalic"] = "1f5s+z a+2 ",
["oldnortharabian"] = "1gn4+v ",
["oldpermic"] = "1f80+16 ",
["oldpersian"] = "1fa8+z 5+d ",
["oldsogdian"] = "1hj4+13 ",
["oldsoutharabian"] = "1gm8+v ",
["oldturkic"] = "1gxs+20 ",
["olduyghur"] = "1hm8+p ",
["oriya"] = [[
269+2 2+7 3+1 3+l 2+6 2+1 2+4 3+8 3+1 3+2 8+2 5+1 2+4 3+h
]],
["orkh"] = "oldturkic",
["orya"] = "oriya",
["osage"] = "1fhs+z 5+z ",
["osge"] = "osage",
["osma"] = "osmanya",
["osmanya"] = "1fgg+t 3+9 ",
["ougr"] = "olduyghur",
["pahawhhmong"] = "1zpc+1x b+9 2+6 2+k 6+i ",
["palm"] = "palmyrene",
["palmyrene"] = "1g80+v ",
["pauc"] = "paucinhau",
["paucinhau"] = "1juo+1k ",
["perm"] = "oldpermic",
["phag"] = "phagspa",
["phagspa"] = "x8g+1j ",
["phli"] = "inscriptionalpahlavi",
["phlp"] = "psalterpahlavi",
["phnx"] = "phoenician",
["phoenician"] = "1gcg+r 4 ",
["plrd"] = "miao",
["prti"] = "inscriptionalparthian",
["psalterpahlavi"] = "1gu8+h 8+3 d+6 ",
["qaac"] = "coptic",
["qaai"] = "inherited",
["rejang"] = "xf4+z c ",
["rjng"] = "rejang",
["rohg"] = "hanifirohingya",
["runic"] = "4gw+22 4+a ",
["runr"] = "runic",
["samaritan"] = "1kw+19 3+e ",
["samr"] = "samaritan",
["sarb"] = "oldsoutharabian",
["saur"] = "saurashtra",
["saurashtra"] = "xa8+1x 9+b ",
["sgnw"] = "signwriting",
["sharada"] = "1i0w+2n ",
["shavian"] = "1ff4+1b ",
["shaw"] = "shavian",
["shrd"] = "sharada",
["sidd"] = "siddham",
["siddham"] = "1itc+1h 3+11 ",
["signwriting"] = "2l8g+i3 g+4 2+e ",
["sind"] = "khudawadi",
["sinh"] = "sinhala",
["sinhala"] = [[
2o1+2 2+h 4+n 2+8 2 3+6 4 5+5 2 2+7 7+9 3+2 1fcd+j
]],
["sogd"] = "sogdian",
["sogdian"] = "1hkg+15 ",
["sogo"] = "oldsogdian",
["sora"] = "sorasompeng",
["sorasompeng"] = "1hw0+o 8+9 ",
["soyo"] = "soyombo",
["soyombo"] = "1jrk+2a ",
["sund"] = "sundanese",
["sundanese"] = "5fk+1r 75+7 ",
["sylo"] = "sylotinagri",
["sylotinagri"] = "x6o+18 ",
["syrc"] = "syriac",
["syriac"] = "1ds+d 2+1n 3+2 7l+a ",
["tagalog"] = "4jk+l a ",
["tagb"] = "tagbanwa",
["tagbanwa"] = "4m8+c 2+2 2+1 ",
["taile"] = "500+t 3+4 ",
["taitham"] = "55s+1q 2+s 3+a 7+9 7+d ",
["taiviet"] = "xog+1u p+4 ",
["takr"] = "takri",
["takri"] = "1j0g+1l 7+9 ",
["tale"] = "taile",
["talu"] = "newtailue",
["tamil"] = [[
29u+1 2+5 4+2 2+3 4+1 2 2+1 4+1 4+2 4+b 5+4 4+2 2+3 3 7 f+k 1ih2+1d e
]],
["taml"] = "tamil",
["tang"] = "tangut",
["tangsa"] = "1zlc+26 2+9 ",
["tangut"] = "20o0 w+4qf 9+lb e9+8 ",
["tavt"] = "taiviet",
["telu"] = "telugu",
["telugu"] = [[
2dc+c 2+2 2+m 2+f 3+8 2+2 2+3 8+1 2+2 3 3+3 3+9 8+8
]],
["tfng"] = "tifinagh",
["tglg"] = "tagalog",
["thaa"] = "thaana",
["thaana"] = "1hc+1d ",
["thai"] = "2rl+1l 6+r ",
["tibetan"] = "2yo+1z 2+z 5+12 2+z 2+e 2+6 5+1 ",
["tibt"] = "tibetan",
["tifinagh"] = "8xc+1j 8+1 f ",
["tirh"] = "tirhuta",
["tirhuta"] = "1im8+1z 9+9 ",
["tnsa"] = "tangsa",
["toto"] = "2nbk+u ",
["ugar"] = "ugaritic",
["ugaritic"] = "1f9c+t 2 ",
["vai"] = "wlc+8b ",
["vaii"] = "vai",
["vith"] = "vithkuqi",
["vithkuqi"] = "1fn4+a 2+e 2+6 2+1 2+a 2+e 2+6 2+1 ",
["wancho"] = "2ncw+1l 6 ",
["wara"] = "warangciti",
["warangciti"] = "1jfk+2a d ",
["wcho"] = "wancho",
["xpeo"] = "oldpersian",
["xsux"] = "cuneiform",
["yezi"] = "yezidi",
["yezidi"] = "1hfk+15 2+2 3+1 ",
["yi"] = "vls+wc 4+1i ",
["yiii"] = "yi",
["zanabazarsquare"] = "1jpc+1z ",
["zanb"] = "zanabazarsquare",
["zinh"] = "inherited",
["zyyy"] = "common",
},
scx = {
["adlam"] = "17j x 2ncw+23 5+9 5+1 ",
["arabic"] = [[
16o+4 2+5y 2+x 29+1b 6p+u 2+1 7+21 2+s 1bv5+36 h+cc 3+1h 8 x+f 35+4 2+3q ro+r 291+u 3j+2 181t+3 2+q
2+1 2 3 2+9 2+3 2 2 7 5 2 2 2+2 2+1 2 3 2 2 2 2 2+1 2 3+3 2+6 2+3 2+3 2 2+9 2+g 6+2 2+4 2+g 1h+1
]],
["bengali"] = [[
1u9+1 i+1 r+3 2+7 3+1 3+l 2+6 2 4+3 3+8 3+1 3+3 9 5+1 2+4 3+o 3pu 2 3+1 2 9 9 3 5 3+2 rne
]],
["bopomofo"] = [[
kq+1 8wm+2 5+9 2+c b+3 3 7 5g a+16 35+v 14ee+1 7v+4
]],
["buginese"] = "54w+r 3+1 sds ",
["buhid"] = "4l1+1 a+j ",
["chakma"] = "1ye+9 18x+9 1epj+1g 2+h ",
["common"] = [[
0+1s r+5 r+1a 2+e 2+4 o w ci+12 6+4 3+j 39 a 7 2 hq 60 ed 125 ba+3 1eb+2 1sj+b 3+w 2+1g 2+a 4+a 2+e
i+w 1s+11 2+2 3+5 2+q 2+g 16+2 5+ie q+a m+pr 75+hf 3+v 2+2w e9+1u 2+p b7+b 5 4 e e m eq+n w 1e+e
d+3 4i+9 6+2n w 535+1r hl5+p 2v+2 r5 f+1 gbp+9 n+k 3+b 2+i 2+3 44 2+v r+5 r+5 3k+6 2+6 b+4 b7+c
1g+18 14k4+37 1p+6t b+12 3+1p 4+g 9+1 8+t 5+1o 5y+j d+j d+2e s+6 3s+2c 2+1y 2+1 3 3+1 3+3 2+b 2 2+6
2+1s 2+3 3+7 2+6 2+r 2+3 2+4 2 4+6 2+9f 3+83 3+1d 41e+1v 25+1o jn+17 5+2r d+e 3+e 2+e 2+10 b+4t
1l+p 2+1 e+17 5+8 o+5 4b+rb 5+g 4+c 4+3a 5+2m 7+b 5 g+b 5+1j 9+9 7+13 9+t 3+1 27+9f d+d 3+c 4+8
8+19 2+6 9+d 5+8 8+8 8+42 2+1i 12+9 gvm0 v+2n
]],
["coptic"] = "rm+d 80h+37 6+6 168x+r ",
["cypriot"] = "1erk+2 5+18 4+8 1c1+5 3 2+17 2+1 4 3 ",
["cyprominoan"] = "1erk+1 973+2q ",
["cyrillic"] = [[
sg+8f 4lt+8 4j 25 3k 354+v 1w np9+2n han+1 18n5+1p y
]],
["devanagari"] = [[
1s0+2a 3+16 3td+12 2+1 s7 qps+9 4n+v mip+9
]],
["dogra"] = "1us+b vcx+9 m2v+1n ",
["duployan"] = "2fpc+2y 6+c 4+8 8+9 3+7 ",
["georgian"] = "3a8+11 2 6 3+1b 2a9+16 3+2 37l+11 2 6 ",
["glagolitic"] = [[
w4 3 7sp+2n dg nqk 1pxt+6 2+g 3+6 2+1 2+4
]],
["grantha"] = [[
1u9+1 i+1 ht+d 3bx 2+1 v+2 4+1 s7 1btc+3 2+7 3+1 3+l 2+6 2+1 2+4 2+9 3+1 3+2 3 7 6+6 3+6 4+4 2fw+1
2
]],
["greek"] = [[
n6 3 17+3 2+2 3+3 2 5 2 2+2 2 2+j 2+1q f+f 4yv+4 1f+4 5+4 2d+2 8v+l 3+5 3+11 3+5 3+7 2 2 2 2+u 3+1g
2+e 2+d 3+5 2+i 3+2 2+8 88 rb3 gyj+26 i 155s+1x
]],
["gujarati"] = [[
1u9+1 i+1 7w+2 2+8 2+2 2+l 2+6 2+1 2+4 3+9 2+2 2+2 3 g+3 3+b 8+6 v1t+9
]],
["gunjalagondi"] = "1us+1 1iij+5 2+1 2+10 2+1 2+5 8+9 ",
["gurmukhi"] = [[
1u9+1 i+1 4c+2 2+5 5+1 3+l 2+6 2+1 2+1 2+1 3 2+4 5+1 3+2 4 8+3 2 8+g v5m+9
]],
["han"] = [[
96o+p 2+2g d+5x 18+2 2+c 2+c 2+c 3 7+8 58 45+f x+z 1p+13 1l+1c g+b 1g 2h+o b+4 2p+u 2+533 1t+g73
1dt+7 g6x+a5 3+2x oc+1 7v+4 m7x+1 d+1 jn3+h 63j+1 2pb+wyn x+37d 7+65 3+4g1 f+5rk 2e8+f1 15v+3t6
6+38f
]],
["hangul"] = [[
3cw+73 5xe+2 5+9 2+c f+2 7 5g 1i+2l 36+u 1u+u nhe+s hw+8mb d+m 5+1c 7ka+1 7v+4 1n+u 4+5 3+5 3+5 3+2
]],
["hanifirohingya"] = "170 f 4 x 44 1fsc+13 9+9 ",
["hanunoo"] = "4kg+m ",
["hiragana"] = [[
9hd+2 5+9 2+c h+5 2 5+1 4+2d 3+7 2j+1 14jt+1 7v+4 b 1a+1 yua+7y j u+2 cry
]],
["inherited"] = [[
lc+1t 2+1 2+s 169+1 3fg+u l0+1h 2 2+4 el+1 5f+v 17o1+f h+d r4 14hv+19 3+m f5+2 i+7 3+6 v+3 h45v+6n
]],
["javanese"] = "xhc+25 2+a 5+1 ",
["kaithi"] = "1uu+9 vcx+9 klj+1u b ",
["kannada"] = [[
1u9+1 i+1 m3+c 2+2 2+m 2+9 2+4 3+8 2+2 2+3 8+1 7+1 2+3 3+9 2+2 34t 2 8 o 2 ri4+5
]],
["katakana"] = [[
9hd+2 5+9 2+c h+5 2 5+1 2k+3 4+2n 6p+f 5t+1a 2+2f 1432+1 7v+1q ytt+3 2+6 2+1 2 80+2 1f f+3
]],
["kayahli"] = "xds+1b ",
["khojki"] = "25i+9 v29+9 kw7+h 2+1a ",
["khudawadi"] = "1us+1 vd7+9 l13+1m 6+9 ",
["latin"] = [[
1t+p 7+p 1c g 6+m 2+u 2+cg 14+4 3j+c 7q+1 y3+1 1ih 2dh+11 7+1c 6+3 6+c 2+1x 1u+73 8g 1u e h+c 2c
1m+1 7 s i+14 254+v o75+7 r+2t 4+1r 6+1 2 2+4 p+d 8f ea+16 2+8 2+3 fpz+6 t7+p 7+p 1ly+5 2+15 2+8
16iu+u 7+5
]],
["limbu"] = "1ut 32z+u 2+b 5+b 5 4+b ",
["lineara"] = "1err+18 y5+8m a+l b+7 ",
["linearb"] = [[
1ekg+b 2+p 2+i 2+1 2+e 3+d z+3e 6+2 5+18 4+8
]],
["mahajani"] = "1us+b vcx+9 krb+12 ",
["malayalam"] = [[
1u9+1 i+1 pn+c 2+2 2+1e 2+2 2+5 5+f 3+p 317 riu+2
]],
["mandaic"] = "18g e8+r 3 ",
["manichaean"] = "18g 1fgg+12 5+b ",
["masaramgondi"] = "1us+1 1ifv+6 2+1 2+17 4 2+1 2+8 9+9 ",
["modi"] = "x80+9 lon+1w c+9 ",
["mongolian"] = "4qo+p 7+2g 8+16 1hh 1cmp+c ",
["multani"] = "21y+9 1g5t+6 2 2+3 2+e 2+a ",
["myanmar"] = "35s+4f u4v 4y+u 2q+v ",
["nandinagari"] = [[
1us+1 ox+9 35m 9 8 rhy+5 mej+7 3+19 3+a
]],
["nko"] = "170 f 4 bl+1m 3+2 1cfz+1 ",
["oldpermic"] = "w3 1ebx+16 ",
["olduyghur"] = "18g 1fhu vy+p ",
["oriya"] = [[
1u9+1 i+1 bg+2 2+7 3+1 3+l 2+6 2+1 2+4 3+8 3+1 3+2 8+2 5+1 2+4 3+h 3fn o
]],
["phagspa"] = "4qq+1 2 shn+1j ",
["psalterpahlavi"] = "18g 1fls+h 8+3 d+6 ",
["sharada"] = "1u9 3uu 2 3+1 3 1cbk+2n ",
["sinhala"] = [[
1us+1 t8+2 2+h 4+n 2+8 2 3+6 4 5+5 2 2+7 7+9 3+2 1fcd+j
]],
["sogdian"] = "18g 1gc0+15 ",
["sylotinagri"] = "1us+1 3l+9 v81+18 ",
["syriac"] = [[
170 f+1 3 x b+a r 40+d 2+1n 3+2 7l+a 49a 2
]],
["tagalog"] = "4jk+l a m+1 ",
["tagbanwa"] = "4l1+1 16+c 2+2 2+1 ",
["taile"] = "37k+9 1s7+t 3+4 ",
["takri"] = "1us+1 vd7+9 ls7+1l 7+9 ",
["tamil"] = [[
1u9+1 i+1 f1+1 2+5 4+2 2+3 4+1 2 2+1 4+1 4+2 4+b 5+4 4+2 2+3 3 7 f+k 3c0 ro9 ky6 2 1k+1 2h0+1d e
]],
["telugu"] = [[
1u9+1 i+1 ij+c 2+2 2+m 2+f 3+8 2+2 2+3 8+1 2+2 3 3+3 3+9 8+8 38b o
]],
["thaana"] = "170 f+1 3 1t+9 7r+1d 1cn5 b ",
["tirhuta"] = "1u9+1 i+1 3v1 ri6+9 ldz+1z 9+9 ",
["yezidi"] = "170 f 4 1t+9 1g5z+15 2+2 3+1 ",
["yi"] = "9hd+1 6+9 3+7 68 lxh+wc 4+1i hwb+4 ",
},
}
