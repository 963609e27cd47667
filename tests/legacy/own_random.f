C     A host with its own PYR: strings and decays, then top pairs.
      PROGRAM OWNRND
      IMPLICIT DOUBLE PRECISION(A-H,O-Z)
      INTEGER PYCOMP
      INTEGER*8 STATE
      EXTERNAL PYDATA
      COMMON/PYJETS/N,NPAD,K(4000,5),P(4000,5),V(4000,5)
      COMMON/PYDAT1/MSTU(200),PARU(200),MSTJ(200),PARJ(200)
      COMMON/PYDAT2/KCHG(500,4),PMAS(500,4),PARF(2000),VCKM(4,4)
      COMMON/PYDAT3/MDCY(500,3),MDME(8000,2),BRAT(8000),KFDP(8000,5)
      COMMON/PYSUBS/MSEL,MSELPD,MSUB(500),KFIN(2,-40:40),CKIN(200)
      COMMON/PYPARS/MSTP(200),PARP(200),MSTI(200),PARI(200)
      COMMON/SEED/STATE
      DIMENSION PX(3)

      MDCY(PYCOMP(111),1)=0
      DO I=1,3
        STATE=1+MOD(I,2)
        CALL PY2ENT(0,2,-2,20D0)
        PX(I)=P(4,1)
      END DO
      IF(PX(1).NE.PX(3).OR.PX(1).EQ.PX(2)) ERROR STOP 'own PYR unused'
      CALL PYLIST(1)
      IF(ABS(PYP(0,4)-20D0).GT.1D-8) ERROR STOP 'energy'

      MSEL=6
      PMAS(6,1)=170D0
      CALL PYINIT('CMS','p','pbar',1960D0)
      CALL PYBOOK(1,'Mass of the top quark',20,150D0,190D0)
      CALL PYBOOK(2,'Twice that',20,150D0,190D0)
      SUM=0D0
      DO IEV=1,200
        CALL PYEVNT
        SUM=SUM+P(7,5)
        CALL PYFILL(1,P(7,5),1D0)
        CALL PYTABU(21)
      END DO
      IF(ABS(SUM/200D0-170D0).GT.3D0) ERROR STOP 'top mass'
      IF(ABS(PARI(1)*1D9-7D0).GT.1.5D0) ERROR STOP 'cross section'

C     A histogram goes through a file, and comes back whole.
      CALL PYOPER(1,'+',1,2,0.5D0,1.5D0)
      OPEN(20,STATUS='SCRATCH')
      CALL PYDUMP(1,20,0,0)
      CALL PYNULL(2)
      REWIND 20
      CALL PYDUMP(2,20,0,0)
      REWIND 20
      CALL PYDUMP(3,20,0,0)
      REWIND 20
      SUM=0D0
      DO I=1,20
        READ(20,*) X,ONCE,TWICE
        IF(TWICE.NE.2D0*ONCE) ERROR STOP 'histogram'
        SUM=SUM+ONCE
      END DO
      IF(SUM.LT.170D0) ERROR STOP 'empty histogram'

      DO I=1,6
        CALL PYSTAT(I)
        CALL PYLIST(I+I/6)
      END DO
      DO I=11,13
        CALL PYLIST(I)
      END DO
      CALL PYTABU(22)
      CALL PYHIST
      IF(MSTU(23).NE.0) ERROR STOP 'errors'
      END

C     The minimal standard of Park and Miller.
      FUNCTION PYR(IDUMMY)
      DOUBLE PRECISION PYR
      INTEGER*8 STATE
      COMMON/SEED/STATE
      STATE=MOD(48271*STATE,2147483647_8)
      PYR=STATE/2147483647D0
      END
