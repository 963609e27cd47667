/* The Fortran interface of PYTHIA 6.4.28, as libdodona_pythia6 exports it (docs/migrating.md).
 *
 * Arrays have their indices in reverse order, and count from 0: P(I,J) is pyjets_.p[J-1][I-1]. Arguments go by
 * address, and the length of each text follows at the end. The manual of PYTHIA 6.4 describes each name. */
#ifndef DODONA_PYTHIA6_H
#define DODONA_PYTHIA6_H
/* clang-format off */
/* NOLINTBEGIN(modernize-*): this is C */
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

extern struct Pyjets { int n, npad, k[5][4000]; double p[5][4000], v[5][4000]; } pyjets_;
extern struct Pyctag { int nct, mct[2][4000]; } pyctag_;
extern struct Pydat1 { int mstu[200]; double paru[200]; int mstj[200]; double parj[200]; } pydat1_;
extern struct Pydat2 { int kchg[4][500]; double pmas[4][500], parf[2000], vckm[4][4]; } pydat2_;
extern struct Pydat3 { int mdcy[3][500], mdme[2][8000]; double brat[8000]; int kfdp[5][8000]; } pydat3_;
extern struct Pydat4 { char chaf[2][500][16]; } pydat4_;
extern struct Pydatr { int mrpy[6]; double rrpy[100]; } pydatr_;
extern struct Pysubs { int msel, mselpd, msub[500], kfin[81][2]; double ckin[200]; } pysubs_;
extern struct Pypars { int mstp[200]; double parp[200]; int msti[200]; double pari[200]; } pypars_;
extern struct Pyint1 { int mint[400]; double vint[400]; } pyint1_;
extern struct Pyint2 { int iset[500], kfpr[2][500]; double coef[20][500]; int icol[2][4][40]; } pyint2_;
extern struct Pyint3 { double xsfx[81][2]; int isig[3][1000]; double sigh[1000]; } pyint3_;
extern struct Pyint4 { int mwid[500]; double wids[5][500]; } pyint4_;
extern struct Pyint5 { int ngenpd, ngen[3][501]; double xsec[3][501]; } pyint5_;
extern struct Pyint6 { char proc[501][28]; } pyint6_;
extern struct Pyint7 { double sigt[6][7][7]; } pyint7_;
extern struct Pymssm { int imss[100]; double rmss[100]; } pymssm_;
extern struct Pymsrv { double rvlam[3][3][3], rvlamp[3][3][3], rvlamb[3][3][3]; } pymsrv_;
extern struct Pytcsm { int itcm[100]; double rtcm[100]; } pytcsm_;
extern struct Pypued { int iued[100]; double rued[100]; } pypued_;
extern struct Pybins { int ihist[4], indx[1000]; double bin[20000]; } pybins_;
extern struct Hepevt {
  int nevhep, nhep, isthep[4000], idhep[4000], jmohep[4000][2], jdahep[4000][2];
  double phep[4000][5], vhep[4000][4];
} hepevt_;
extern struct Heprup {
  int idbmup[2]; double ebmup[2]; int pdfgup[2], pdfsup[2], idwtup, nprup;
  double xsecup[100], xerrup[100], xmaxup[100]; int lprup[100];
} heprup_;
extern struct Hepeup {
  int nup, idprup; double xwgtup, scalup, aqedup, aqcdup;
  int idup[500], istup[500], mothup[500][2], icolup[500][2]; double pup[500][5], vtimup[500], spinup[500];
} hepeup_;

/* Settings and particle data */
void pydata_(void);
void pyckbd_(void);
void pygive_(const char* commands, size_t length);
void pyonof_(const char* command, size_t length);
void pytune_(const int* tune);
void pyupda_(const int* mupda, const int* unit);
void pyslha_(const int* mupda, const int* kf, int* ifail);
int pycomp_(const int* kf);
int pychge_(const int* kf);
double pymass_(const int* kf);
void pyname_(const int* kf, char* name, size_t length);

/* Collisions */
void pyinit_(const char* frame, const char* beam, const char* target, const double* win, size_t frame_length,
             size_t beam_length, size_t target_length);
void pyevnt_(void);
void pyevnw_(void);
void pyfram_(const int* iframe);
void pystat_(const int* mstat);
void pyupev_(void);
void pyupin_(void);
void pylhef_(void);

/* Electrons and positrons */
void pyeevt_(const int* kfl, const double* ecm);
void pyxtee_(const int* kfl, const double* ecm, double* xtot);
void pyonia_(const int* kfl, const double* ecm);
void py2frm_(const int* irad, const int* itau, const int* icom);
void py4frm_(const double* atotsq, const double* a1sq, const double* a2sq, const int* istrat, const int* irad,
             const int* itau, const int* icom);
void py6frm_(const double* p12, const double* p13, const double* p21, const double* p23, const double* p31,
             const double* p32, const double* ptop, const int* irad, const int* itau, const int* icom);
void py4jet_(const double* pmax, const int* irad, const int* icom);

/* Partons and particles of the host */
void py1ent_(const int* ip, const int* kf, const double* pe, const double* the, const double* phi);
void py2ent_(const int* ip, const int* kf1, const int* kf2, const double* pecm);
void py3ent_(const int* ip, const int* kf1, const int* kf2, const int* kf3, const double* pecm, const double* x1,
             const double* x3);
void py4ent_(const int* ip, const int* kf1, const int* kf2, const int* kf3, const int* kf4, const double* pecm,
             const double* x1, const double* x2, const double* x4, const double* x12, const double* x14);
void pyjoin_(const int* njoin, const int* ijoin);
void pyshow_(const int* ip1, const int* ip2, const double* qmax);
void pyptfs_(int* npart, int* ipart, const double* ptmax, const double* ptmin, double* ptgen);
void pyprep_(const int* ip);
void pyexec_(void);
void pydecy_(const int* ip);

/* Single formulas */
double pyalem_(const double* q2);
double pyalps_(const double* q2);
double pymrun_(const int* kf, const double* q2);
void pypdfl_(const int* kf, const double* x, const double* q2, double* xpq);
void pypdfu_(const int* kf, const double* x, const double* q2, double* xpq);
void pykfdi_(const int* kfl1, const int* kfl2, int* kfl3, int* kf);
void pyptdi_(const int* kfl, double* px, double* py);
void pyzdis_(const int* kfl1, const int* kfl3, const double* pr, double* z);
double pyangl_(const double* x, const double* y);

/* The event record */
void pyrobo_(const int* imi, const int* ima, const double* the, const double* phi, const double* bex, const double* bey,
             const double* bez);
void pyedit_(const int* medit);
void pylist_(const int* mlist);
void pyhepc_(const int* mconv);
int pyk_(const int* i, const int* j);
double pyp_(const int* i, const int* j);

/* Analysis */
void pysphe_(double* sph, double* apl);
void pythru_(double* thr, double* obl);
void pyclus_(int* njet);
void pycell_(int* njet);
void pyjmas_(double* pmh, double* pml);
void pyfowo_(double* h10, double* h20, double* h30, double* h40);
void pytabu_(const int* mtabu);
void pybook_(const int* id, const char* title, const int* nx, const double* xl, const double* xu, size_t length);
void pyfill_(const int* id, const double* x, const double* w);
void pyfact_(const int* id, const double* f);
void pyoper_(const int* id1, const char* oper, const int* id2, const int* id3, const double* f1, const double* f2,
             size_t length);
void pyhist_(void);
void pyplot_(const int* id);
void pynull_(const int* id);
void pydump_(const int* mdump, const int* unit, const int* nhi, const int* ihi);

/* Services */
void pyrget_(const int* unit, const int* move);
void pyrset_(const int* unit, const int* move);
void pyerrm_(const int* merr, const char* message, size_t length);
void pylogo_(void);
void pytest_(const int* mtest);

/* A host may define these itself. */
double pyr_(const int* dummy);
void upinit_(void);
void upevnt_(void);
void upveto_(int* iveto);
void pyevwt_(double* wtxs);
void pykcut_(int* mcut);
void pytaud_(const int* itau, const int* iorig, const int* kforig, int* ndecay);
void pytime_(int* idati);
void pystop_(const int* code);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*) */
/* clang-format on */
#endif
